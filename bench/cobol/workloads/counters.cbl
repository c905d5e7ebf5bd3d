      * Zoned counters, alone and in a record that is used whole.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. COUNTERS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  N              PIC 9(8).
       01  LINE-COUNT     PIC 99 VALUE 0.
       01  COUNTS.
           05  PAGE-COUNT PIC 9(7)  VALUE 0.
           05  ITEMS      PIC 9(9)  VALUE 0.
           05  NET        PIC S9(9) VALUE 0.
       PROCEDURE DIVISION.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 6000000
               ADD 1 TO LINE-COUNT ITEMS
               IF LINE-COUNT > 55
                   ADD 1 TO PAGE-COUNT
                   SUBTRACT 2000 FROM NET
                   MOVE 0 TO LINE-COUNT
               END-IF
               ADD LINE-COUNT TO NET
           END-PERFORM
           DISPLAY COUNTS (1:16) " " NET
           STOP RUN.
