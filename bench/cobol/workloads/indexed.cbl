      * Loads an indexed file, updates it at random and scans it.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. KEYED.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT STOCK ASSIGN TO "STOCK" INDEXED ACCESS DYNAMIC
               RECORD KEY PART-NO.
       DATA DIVISION.
       FILE SECTION.
       FD  STOCK.
       01  PART.
           05  PART-NO  PIC 9(8).
           05  ON-HAND  PIC S9(7) COMP-3.
           05  FILLER   PIC X(88).
       WORKING-STORAGE SECTION.
       01  N        PIC 9(8) COMP.
       01  PICK     PIC 9(8) COMP VALUE 0.
       01  TOTAL    PIC S9(15) COMP-3 VALUE 0.
       01  ENDED    PIC X VALUE "N".
       PROCEDURE DIVISION.
           OPEN OUTPUT STOCK
           MOVE SPACES TO PART
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 150000
               MOVE N TO PART-NO ON-HAND
               WRITE PART
           END-PERFORM
           CLOSE STOCK
           OPEN I-O STOCK
           PERFORM 150000 TIMES
               COMPUTE PICK = FUNCTION MOD (PICK + 92821, 150000) + 1
               MOVE PICK TO PART-NO
               READ STOCK
               SUBTRACT 3 FROM ON-HAND
               REWRITE PART
           END-PERFORM
           MOVE 0 TO PART-NO
           START STOCK KEY > PART-NO
           PERFORM UNTIL ENDED = "Y"
               READ STOCK NEXT AT END MOVE "Y" TO ENDED
               NOT AT END ADD ON-HAND TO TOTAL
               END-READ
           END-PERFORM
           CLOSE STOCK
           DISPLAY TOTAL
           STOP RUN.
