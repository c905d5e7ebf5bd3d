      * Eighteen-digit values, whose products pass 2 ** 64.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. WIDE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SEED       PIC 9(18)      COMP-3 VALUE 123456789012345678.
       01  QUOTIENT   PIC 9(18)      COMP-3.
       01  PRODUCT    PIC 9(18)      COMP-3.
       01  SHARE      PIC 9(12)V9(6) COMP-3.
       01  TOTALS.
           05  TOTAL  PIC S9(18)     COMP-3 VALUE 0.
           05  WRAPS  PIC 9(9)       VALUE 0.
       PROCEDURE DIVISION.
           PERFORM 900000 TIMES
               COMPUTE PRODUCT = SEED * 0.618033988749 + 12345
               DIVIDE PRODUCT BY 999999937
                   GIVING QUOTIENT REMAINDER SEED
               COMPUTE SEED = SEED * 999999929 + QUOTIENT
               COMPUTE SHARE ROUNDED = PRODUCT / 7000003
               ADD PRODUCT TO TOTAL ON SIZE ERROR
                   ADD 1 TO WRAPS
                   MOVE SHARE TO TOTAL
               END-ADD
           END-PERFORM
           DISPLAY SEED " " SHARE " " TOTAL " " TOTALS (11:)
           STOP RUN.
