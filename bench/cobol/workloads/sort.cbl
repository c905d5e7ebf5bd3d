      * Sorts records on a text key and a packed key.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SORTING.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT SCRATCH ASSIGN TO "SCRATCH".
       DATA DIVISION.
       FILE SECTION.
       SD  SCRATCH.
       01  SALE.
           05  BRANCH.
               10  FILLER    PIC XX.
               10  BRANCH-NO PIC 999.
           05  AMOUNT        PIC S9(7) COMP-3.
           05  SALE-NO       PIC 9(7).
           05  FILLER        PIC X(64).
       WORKING-STORAGE SECTION.
       01  N        PIC 9(7) COMP.
       01  SEED     PIC 9(7) COMP VALUE 1.
       01  TOTAL    PIC 9(18) COMP VALUE 0.
       01  ENDED    PIC X VALUE "N".
       PROCEDURE DIVISION.
           SORT SCRATCH ASCENDING BRANCH DESCENDING AMOUNT
               WITH DUPLICATES IN ORDER
               INPUT PROCEDURE MAKE OUTPUT PROCEDURE TAKE
           DISPLAY TOTAL
           STOP RUN.
       MAKE.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 400000
               COMPUTE SEED = FUNCTION MOD (SEED * 7621 + 1, 9999991)
               MOVE "BR" TO SALE
               MOVE SEED TO BRANCH-NO AMOUNT
               MOVE N TO SALE-NO
               RELEASE SALE
           END-PERFORM.
       TAKE.
           PERFORM VARYING N FROM 1 BY 1 UNTIL ENDED = "Y"
               RETURN SCRATCH AT END MOVE "Y" TO ENDED
               NOT AT END COMPUTE TOTAL = TOTAL + N * SALE-NO
               END-RETURN
           END-PERFORM.
