       IDENTIFICATION DIVISION.
       PROGRAM-ID. SETTLE.
      * Pays each winning bet into its terminal's TCR, prints the
      * stewards' sheet, and announces the result.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       77  PAYOUT                  PIC 9(6) COMP SYNC RIGHT.
       01  RESULT-LINE.
           05 FILLER               PIC X(8) VALUE "WINNER: ".
           05 RESULT-NAME          PIC X(19).
           05 FILLER               PIC X(8) VALUE "£1 PAYS".
           05 RESULT-PAYS          PIC £££9.99.
       01  BET-LINE.
           05 FILLER               PIC X(9) VALUE "TERMINAL".
           05 BET-TERMINAL         PIC ZZZ9BB.
           05 BET-NAME             PIC X(19).
           05 BET-STAKE            PIC ££££9.99BB.
           05 FILLER               PIC X(4) VALUE "PAID".
           05 BET-PAID             PIC £££££9.99.
       01  CLOSING-LINE            PIC X(30)
               VALUE "PRESS ENTER FOR THE NEXT RACE".
       LINKAGE SECTION.
       COPY SHEET.
       PROCEDURE DIVISION USING TPS-CONTROL-BLOCK TPS-MESSAGE-AREA
           PUNTER MEETING.
       WHERE-WERE-WE.
           GO TO OPEN-SHEET NEXT-WAGER GOT-WAGER PAY-WAGER LIST-WAGER
               DROP-WAGER PRINT-SHEET FIRST-SNAIL NEXT-SNAIL
               CLOSE-WAGERS OPEN-WAGERS
               DEPENDING ON TPS-RE-ENTRY.
      * Other terminals' records are about to take this one's place.
           MOVE TPS-TERMINAL TO OWN-TERMINAL.
           ENTER TPS TPSCWTC USING 0 01.
           EXIT PROGRAM.
       OPEN-SHEET.
           MOVE "RACE" TO STREAM-KIND.
           ADD 1 SNAIL-RUNS (1) GIVING STREAM-NO.
           ENTER TPS TPSCEPS USING RESULTS STREAM-ID 0 0 10.
           EXIT PROGRAM.
       CLOSE-WAGERS.
      * Opening a file takes its sequence back to the first record.
           ENTER TPS TPSCCLF USING WAGERS 0 11.
           EXIT PROGRAM.
       OPEN-WAGERS.
           ENTER TPS TPSCOPF USING WAGERS 0 02.
           EXIT PROGRAM.
       NEXT-WAGER.
           ENTER TPS TPSCRRS USING WAGERS WAGER 0 0 03.
           EXIT PROGRAM.
       GOT-WAGER.
           IF TPS-END-OF-FILE
               GO TO CLOSE-SHEET.
           MOVE WAGER-TERMINAL TO TPS-TERMINAL.
           ENTER TPS TPSCRTC USING 0 04.
           EXIT PROGRAM.
       PAY-WAGER.
           MOVE 0 TO PAYOUT BETS-LAID.
           IF WAGER-SNAIL = LEADER
               COMPUTE PAYOUT = WAGER-STAKE * WHOLE-POOL
                   / (SNAIL-CROWD (LEADER) + SNAIL-STAKED (LEADER)).
           ADD PAYOUT TO PURSE.
           MOVE WAGER-TERMINAL TO BET-TERMINAL.
           MOVE SNAIL-NAME (WAGER-SNAIL) TO BET-NAME.
           DIVIDE WAGER-STAKE BY 100 GIVING BET-STAKE.
           DIVIDE PAYOUT BY 100 GIVING BET-PAID.
           MOVE BET-LINE TO PRINT-LINE.
           ENTER TPS TPSCWTC USING 0 05.
           EXIT PROGRAM.
       LIST-WAGER.
      * Only the terminal that made a stream may add to it.
           MOVE OWN-TERMINAL TO TPS-TERMINAL.
           ENTER TPS TPSCAPI USING RESULTS STREAM-ID PRINT-LINE 60 0
               0 06.
           EXIT PROGRAM.
       DROP-WAGER.
           ENTER TPS TPSCDR USING WAGERS WAGER-KEY 0 0 02.
           EXIT PROGRAM.
       CLOSE-SHEET.
           MOVE SNAIL-NAME (LEADER) TO RESULT-NAME.
           COMPUTE RESULT-PAYS = WHOLE-POOL
               / (SNAIL-CROWD (LEADER) + SNAIL-STAKED (LEADER)).
           MOVE RESULT-LINE TO PRINT-LINE.
           ENTER TPS TPSCAPI USING RESULTS STREAM-ID PRINT-LINE 60 4
               0 07.
           EXIT PROGRAM.
       PRINT-SHEET.
           ENTER TPS TPSCPOD USING RESULTS STREAM-ID STREAM-ID 01 09
               0 0 0 0 08.
           EXIT PROGRAM.
       FIRST-SNAIL.
           MOVE 0 TO N.
           ADD 1 TO SNAIL-WINS (LEADER).
       NEXT-SNAIL.
           IF N = 5
               GO TO ANNOUNCE.
           ADD 1 TO N.
           ADD 1 TO SNAIL-RUNS (N).
           MOVE 0 TO SNAIL-STAKED (N).
           ENTER TPS TPSCWRU USING SNAILS SNAIL (N) 0 0 0 09.
           EXIT PROGRAM.
       ANNOUNCE.
           ENTER TPS TPSCEOS USING 0 0.
           ENTER TPS TPSCTXT USING 18 21 PRINT-LINE 42.
           ENTER TPS TPSCTXT USING 20 21 CLOSING-LINE 30.
           ENTER TPS TPSCESB USING 0 0 "X" 0.
           EXIT PROGRAM.
