      * PERFORM THRU and GO TO, as programs of the 1970s are written.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. JUMPS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N        PIC S9(8) COMP VALUE 0.
       01  KIND     PIC S9(4) COMP VALUE 1.
       01  FLAG     PIC X VALUE "N".
           88  REJECTED VALUE "Y".
       01  ADDS     PIC S9(8) COMP VALUE 0.
       01  CHANGES  PIC S9(8) COMP VALUE 0.
       01  REJECTS  PIC S9(8) COMP VALUE 0.
       PROCEDURE DIVISION.
       NEXT-CARD.
           ADD 1 TO N.
           IF N > 9000000 GO TO FINISH.
           PERFORM EDIT THRU EDIT-EXIT.
           IF REJECTED ADD 1 TO REJECTS GO TO NEXT-CARD.
           PERFORM APPLY-CARD THRU APPLY-EXIT.
           GO TO NEXT-CARD.
       EDIT.
           MOVE "N" TO FLAG.
           ADD 1 TO KIND.
           IF KIND < 4 GO TO EDIT-EXIT.
       EDIT-REJECT.
           MOVE "Y" TO FLAG.
           MOVE 0 TO KIND.
       EDIT-EXIT.
           EXIT.
       APPLY-CARD.
           GO TO APPLY-ADD APPLY-CHANGE DEPENDING ON KIND.
           GO TO APPLY-EXIT.
       APPLY-ADD.
           ADD 1 TO ADDS.
           GO TO APPLY-EXIT.
       APPLY-CHANGE.
           ADD 2 TO CHANGES.
       APPLY-EXIT.
           EXIT.
       FINISH.
           DISPLAY ADDS " " CHANGES " " REJECTS.
           STOP RUN.
