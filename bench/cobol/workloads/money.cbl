      * Packed-decimal interest on a table of accounts, rounded, edited.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. MONEY.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  ACCOUNTS.
           05  ACCOUNT OCCURS 1000.
               10  BALANCE    PIC S9(9)V99  COMP-3.
               10  RATE       PIC 9V9(4)    COMP-3.
       01  I                  PIC 9(4)      COMP.
       01  INTEREST           PIC S9(7)V99  COMP-3.
       01  FEE                PIC S9(3)V99  COMP-3 VALUE 1.25.
       01  TOTAL              PIC S9(13)V99 COMP-3 VALUE 0.
       01  PRINT-LINE.
           05  SHOWN-BALANCE  PIC $$$$,$$$,$$9.99CR.
           05  SHOWN-INTEREST PIC Z,ZZZ,ZZ9.99-.
       PROCEDURE DIVISION.
           PERFORM VARYING I FROM 1 BY 1 UNTIL I > 1000
               COMPUTE BALANCE (I) = I * 137.59 - 20000
               COMPUTE RATE (I) = 0.01 + I / 25000
           END-PERFORM
           PERFORM 1200 TIMES
               PERFORM POST VARYING I FROM 1 BY 1 UNTIL I > 1000
           END-PERFORM
           DISPLAY PRINT-LINE " " TOTAL
           STOP RUN.
       POST.
           COMPUTE INTEREST ROUNDED = BALANCE (I) * RATE (I) / 12
           ADD INTEREST TO BALANCE (I) TOTAL
           IF BALANCE (I) < 500
               SUBTRACT FEE FROM BALANCE (I).
           MOVE BALANCE (I) TO SHOWN-BALANCE
           MOVE INTEREST TO SHOWN-INTEREST.
