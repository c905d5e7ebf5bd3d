       IDENTIFICATION DIVISION.
       PROGRAM-ID. RUNNERS.
      * Leads every train: reads the five snails into a cell.
       DATA DIVISION.
       LINKAGE SECTION.
       COPY SHEET.
       PROCEDURE DIVISION USING TPS-CONTROL-BLOCK TPS-MESSAGE-AREA
           PUNTER MEETING.
       WHERE-WERE-WE.
           GO TO GET-PURSE GET-CELL FIRST-SNAIL GOT-SNAIL
               DEPENDING ON TPS-RE-ENTRY.
      * The file lock makes bets wait while a race is being run.
           ENTER TPS TPSCSL USING SNAILS 0 01.
           EXIT PROGRAM.
       GET-PURSE.
      * That race may have paid this terminal since its TCR was loaded.
           ENTER TPS TPSCRTC USING 0 02.
           EXIT PROGRAM.
       GET-CELL.
           IF IS-KNOWN = 0
               MOVE 1 TO IS-KNOWN
               MOVE 2000 TO PURSE.
           ENTER TPS TPSCGS USING 1 01 01 0 03.
           EXIT PROGRAM.
       FIRST-SNAIL.
           MOVE 6 TO ADVICE.
           GO TO NEXT-SNAIL.
       GOT-SNAIL.
           IF NOT TPS-DONE
               ENTER TPS TPSCULE2 USING "7001".
           ADD SNAIL-CROWD (N) SNAIL-STAKED (N) TO WHOLE-POOL.
           IF N = 5
               ENTER TPS TPSCNXT USING 1
               EXIT PROGRAM.
       NEXT-SNAIL.
           ADD 1 TO N.
           MOVE N TO SNAIL-NO (N).
           ENTER TPS TPSCRR USING SNAILS SNAIL (N) 0 0 SNAIL-NO (N)
               0 04.
           EXIT PROGRAM.
