       IDENTIFICATION DIVISION.
       PROGRAM-ID. CARD.
      * Shows the runners, the odds and the purse, with the bet form.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       77  ROW                     PIC 9(6) COMP SYNC RIGHT.
       77  POOL                    PIC 9(6) COMP SYNC RIGHT.
       77  SHOWN-PURSE             PIC ££££9.99.
       01  CARD-LINE.
           05 FILLER               PIC X VALUE SPACE.
           05 SHOWN-NO             PIC 9BB.
           05 SHOWN-NAME           PIC X(20).
           05 SHOWN-RUNS           PIC ZZZ9BB.
           05 SHOWN-WINS           PIC ZZZ9BB.
           05 SHOWN-POOL           PIC ££££9.99BB.
           05 SHOWN-PAYS           PIC ££££9.99.
       LINKAGE SECTION.
       COPY SHEET.
       PROCEDURE DIVISION USING TPS-CONTROL-BLOCK TPS-MESSAGE-AREA
           PUNTER MEETING.
       SHOW-CARD.
           IF PURSE = 0 AND BETS-LAID = 0
               MOVE 500 TO PURSE
               MOVE 7 TO ADVICE.
           ENTER TPS TPSCEOS USING 1 0.
           ENTER TPS TPSCFMT USING "BETS".
           PERFORM SHOW-SNAIL VARYING N FROM 1 BY 1 UNTIL N > 5.
           DIVIDE PURSE BY 100 GIVING SHOWN-PURSE.
           ENTER TPS TPSCTXI USING 13 22 SHOWN-PURSE 08.
           ENTER TPS TPSCMSG USING 20 08 ADVICE.
           ENTER TPS TPSCES USING 15 24 0 "X" 0.
           EXIT PROGRAM.
       SHOW-SNAIL.
           MOVE SNAIL-NO (N) TO SHOWN-NO.
           MOVE SNAIL-NAME (N) TO SHOWN-NAME.
           MOVE SNAIL-RUNS (N) TO SHOWN-RUNS.
           MOVE SNAIL-WINS (N) TO SHOWN-WINS.
           ADD SNAIL-CROWD (N) SNAIL-STAKED (N) GIVING POOL.
           DIVIDE POOL BY 100 GIVING SHOWN-POOL.
           DIVIDE WHOLE-POOL BY POOL GIVING SHOWN-PAYS.
           ADD 5 N GIVING ROW.
           ENTER TPS TPSCTXI USING ROW 08 CARD-LINE 54.
