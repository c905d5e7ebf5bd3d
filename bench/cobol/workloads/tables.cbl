      * SEARCH ALL, a serial SEARCH and a table of two dimensions.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TABLES.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  PARTS.
           05  PART OCCURS 5000 ASCENDING KEY PART-NO INDEXED BY P.
               10  PART-NO    PIC X(8).
               10  PRICE      PIC 9(5)V99 COMP-3.
               10  REGION     PIC 99.
       01  REGIONS.
           05  AREA-ROW OCCURS 20 INDEXED BY R.
               10  AREA-NO    PIC 99.
               10  SALES      PIC 9(11)V99 COMP-3 OCCURS 12.
       01  WANTED.
           05  FILLER         PIC XX VALUE "PN".
           05  WANTED-NO      PIC 9(6).
       01  N                  PIC 9(8) COMP.
       01  MONTH              PIC 99 COMP VALUE 1.
       01  MISSES             PIC 9(8) COMP VALUE 0.
       PROCEDURE DIVISION.
           INITIALIZE REGIONS
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 5000
               COMPUTE WANTED-NO = N * 2
               MOVE WANTED TO PART-NO (N)
               COMPUTE PRICE (N) = N / 7
               COMPUTE REGION (N) = FUNCTION MOD (N, 20) + 1
               MOVE REGION (N) TO AREA-NO (REGION (N))
           END-PERFORM
           PERFORM LOOK-UP 4000000 TIMES
           DISPLAY SALES (3, 4) " " SALES (20, 12) " " MISSES
           STOP RUN.
       LOOK-UP.
           ADD 3571 TO WANTED-NO
           IF WANTED-NO > 10006 SUBTRACT 10007 FROM WANTED-NO.
           ADD 1 TO MONTH
           IF MONTH > 12 MOVE 1 TO MONTH.
           SEARCH ALL PART AT END ADD 1 TO MISSES
               WHEN PART-NO (P) = WANTED PERFORM TOTAL-UP.
       TOTAL-UP.
           SET R TO 1
           SEARCH AREA-ROW WHEN AREA-NO (R) = REGION (P)
               ADD PRICE (P) TO SALES (R, MONTH).
