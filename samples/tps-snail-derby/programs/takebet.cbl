       IDENTIFICATION DIVISION.
       PROGRAM-ID. TAKEBET.
      * Checks the form, takes the stake, and perhaps starts the race.
       DATA DIVISION.
       LINKAGE SECTION.
       COPY SHEET.
       PROCEDURE DIVISION USING TPS-CONTROL-BLOCK TPS-MESSAGE-AREA
           PUNTER MEETING.
       WHERE-WERE-WE.
           GO TO CHECK-FORM ADD-TO-POOL WHAT-NEXT
               DEPENDING ON TPS-RE-ENTRY.
           ENTER TPS TPSCVALIDAT USING 01 TYPED 1 ERRORS 0 01.
           EXIT PROGRAM.
       CHECK-FORM.
           IF START-ERROR NOT = "0"
               OR TYPED-START NOT = "Y" AND "N" AND SPACE
               MOVE "000M" TO ERRORS
               MOVE 4 TO ADVICE
               GO TO REFUSE.
           IF TPS-DONE AND TYPED-SNAIL = 0 AND TYPED-STAKE = 0
               GO TO WHAT-NEXT.
           IF SNAIL-ERROR NOT = "0" OR TYPED-SNAIL < 1 OR > 5
               MOVE "0M00" TO ERRORS
               MOVE 1 TO ADVICE
               GO TO REFUSE.
           IF STAKE-ERROR NOT = "0" OR TYPED-STAKE < 1
               MOVE "00M0" TO ERRORS
               MOVE 2 TO ADVICE
               GO TO REFUSE.
           IF TYPED-STAKE > PURSE
               MOVE "00M0" TO ERRORS
               MOVE 3 TO ADVICE
               GO TO REFUSE.
           SUBTRACT TYPED-STAKE FROM PURSE.
           ADD 1 TO BETS-LAID.
           MOVE TPS-TERMINAL TO WAGER-TERMINAL.
           MOVE BETS-LAID TO WAGER-NO.
           MOVE TYPED-SNAIL TO WAGER-SNAIL N.
           MOVE TYPED-STAKE TO WAGER-STAKE.
           ENTER TPS TPSCWR USING WAGERS WAGER 0 0 0 02.
           EXIT PROGRAM.
       ADD-TO-POOL.
           IF NOT TPS-DONE
               ENTER TPS TPSCULE2 USING "7002".
           ADD WAGER-STAKE TO SNAIL-STAKED (N) WHOLE-POOL.
           MOVE 5 TO ADVICE.
           ENTER TPS TPSCWRU USING SNAILS SNAIL (N) 0 0 0 03.
           EXIT PROGRAM.
       WHAT-NEXT.
           IF TYPED-START = "Y"
               ENTER TPS TPSCNRT USING "RACE" 02
           ELSE
               ENTER TPS TPSCNXT USING 1.
           EXIT PROGRAM.
       REFUSE.
           ENTER TPS TPSCVER USING 01 ERRORS ADVICE "X" 0.
           EXIT PROGRAM.
