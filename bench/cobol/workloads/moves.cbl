      * Moves whole records and their fields, and compares them.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. MOVES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  MASTER.
           05  ACCOUNT-NO  PIC 9(8).
           05  FULL-NAME   PIC X(30) VALUE "NORTHERN TIMBER YARDS".
           05  POSTAL.
               10  STREET  PIC X(30) VALUE "2 CANAL WHARF".
               10  TOWN    PIC X(20) VALUE "LEEDS".
           05  NOTES       PIC X(112) VALUE ALL "-".
       01  SAVED-ROWS.
           05  SAVED       PIC X(200) OCCURS 100.
       01  PRINT-LINE.
           05  ACCOUNT-NO  PIC 9(8).
           05  FILLER      PIC XX.
           05  FULL-NAME   PIC X(40).
           05  POSTAL.
               10  TOWN    PIC X(15).
               10  STREET  PIC X(35).
           05  FILLER      PIC X(32).
       01  N               PIC 9(8) COMP.
       01  SLOT            PIC 999 COMP VALUE 0.
       01  SAME-COUNT      PIC 9(8) COMP VALUE 0.
       PROCEDURE DIVISION.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 12000000
               ADD 1 TO SLOT
               IF SLOT > 100 MOVE 1 TO SLOT END-IF
               MOVE SLOT TO ACCOUNT-NO OF MASTER
               IF MASTER = SAVED (SLOT) ADD 1 TO SAME-COUNT END-IF
               MOVE MASTER TO SAVED (SLOT)
               MOVE SPACES TO PRINT-LINE
               MOVE CORRESPONDING MASTER TO PRINT-LINE
           END-PERFORM
           DISPLAY PRINT-LINE SAME-COUNT
           STOP RUN.
