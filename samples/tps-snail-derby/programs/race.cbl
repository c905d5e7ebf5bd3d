       IDENTIFICATION DIVISION.
       PROGRAM-ID. RACE.
      * Runs the race on every terminal, a frame a second.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       77  ROW                     PIC 9(6) COMP SYNC RIGHT.
       77  CLEAR-SCREEN            PIC 9.
       77  QUOTIENT                PIC 9(9).
       77  PRODUCT                 PIC 9(12).
       77  PLACE                   PIC 99.
       77  I                       PIC 99.
       01  NOW                     PIC 9(8).
       01  LANE.
           05 LANE-NAME            PIC X(19).
           05 LANE-TRACK.
              10 INCH              PIC X OCCURS 52.
       LINKAGE SECTION.
       COPY SHEET.
       PROCEDURE DIVISION USING TPS-CONTROL-BLOCK TPS-MESSAGE-AREA
           PUNTER MEETING.
       WHERE-WERE-WE.
           GO TO DRAW-BREATH CRAWL DEPENDING ON TPS-RE-ENTRY.
           ACCEPT NOW FROM TIME.
           ADD TPS-SERIAL TO NOW.
           DIVIDE NOW BY 65537 GIVING QUOTIENT REMAINDER DICE.
           MOVE 1 TO LEADER CLEAR-SCREEN.
           GO TO SHOW-TRACK.
       DRAW-BREATH.
           IF CRAWLED (LEADER) < 44
               ENTER TPS TPSCWT USING 0 02
           ELSE
               ENTER TPS TPSCNXT USING 1.
           EXIT PROGRAM.
       CRAWL.
           PERFORM MOVE-SNAIL VARYING N FROM 1 BY 1 UNTIL N > 5.
           MOVE 0 TO CLEAR-SCREEN.
       SHOW-TRACK.
           ENTER TPS TPSCEOS USING CLEAR-SCREEN 0.
           IF CLEAR-SCREEN = 1
               ENTER TPS TPSCFMT USING "TRAK".
           PERFORM SHOW-LANE VARYING N FROM 1 BY 1 UNTIL N > 5.
           ENTER TPS TPSCESB USING 0 0 0 01.
           EXIT PROGRAM.
       MOVE-SNAIL.
           COMPUTE PRODUCT = DICE * 75 + 74.
           DIVIDE PRODUCT BY 65537 GIVING QUOTIENT REMAINDER DICE.
           COMPUTE CRAWLED (N) =
               CRAWLED (N) + 1 + DICE * SNAIL-PACE (N) / 65537.
           IF CRAWLED (N) > CRAWLED (LEADER)
               MOVE N TO LEADER.
       SHOW-LANE.
           MOVE SNAIL-NAME (N) TO LANE-NAME.
           MOVE SPACES TO LANE-TRACK.
           MOVE CRAWLED (N) TO PLACE.
           IF PLACE > 49
               MOVE 49 TO PLACE.
           PERFORM LEAVE-SLIME VARYING I FROM 1 BY 1 UNTIL I > PLACE.
           MOVE "_" TO INCH (PLACE + 1).
           MOVE "@" TO INCH (PLACE + 2).
           MOVE "/" TO INCH (PLACE + 3).
           COMPUTE ROW = 4 + 2 * N.
           ENTER TPS TPSCTXT USING ROW 02 LANE 71.
       LEAVE-SLIME.
           MOVE "." TO INCH (I).
