      * Writes a file, then reads it and writes a text report.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SERIAL.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT SALES ASSIGN TO "SALES".
           SELECT LISTING ASSIGN TO "LISTING" LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  SALES.
       01  SALE.
           05  SALE-NO  PIC 9(8).
           05  ITEM     PIC X(40).
           05  AMOUNT   PIC S9(7)V99 COMP-3.
           05  FILLER   PIC X(27).
       FD  LISTING.
       01  PRINT-LINE.
           05  LINE-NO  PIC 9(8).
           05  LINE-ITEM PIC X(52).
       WORKING-STORAGE SECTION.
       01  N        PIC 9(8) COMP.
       01  TOTAL    PIC S9(15)V99 COMP-3 VALUE 0.
       01  ENDED    PIC X VALUE "N".
       PROCEDURE DIVISION.
           OPEN OUTPUT SALES
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 1000000
               MOVE SPACES TO SALE
               MOVE N TO SALE-NO AMOUNT
               MOVE "GALVANISED BUCKET, 10 LITRE" TO ITEM
               WRITE SALE
           END-PERFORM
           CLOSE SALES
           OPEN INPUT SALES OUTPUT LISTING
           PERFORM UNTIL ENDED = "Y"
               READ SALES AT END MOVE "Y" TO ENDED
               NOT AT END
                   ADD AMOUNT TO TOTAL
                   MOVE SALE-NO TO LINE-NO
                   MOVE ITEM TO LINE-ITEM
                   WRITE PRINT-LINE
               END-READ
           END-PERFORM
           CLOSE SALES LISTING
           DISPLAY TOTAL
           STOP RUN.
