       IDENTIFICATION DIVISION.
       PROGRAM-ID.    ORREPT.
      *----------------------------------------------------------------
      *    PRINTS THE ORDER BOOK, AND LEAVES A MESSAGE IN CDA-TEXT.
      *    COMMAND LINE:  REPORT        TO THE SYSTEM PRINTER
      *                   REPORT ROLL   TO THE TERMINAL
      *----------------------------------------------------------------
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SOURCE-COMPUTER.  UNIVAC-OS3.
       OBJECT-COMPUTER.  UNIVAC-OS3.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  FUNCTION-CODES.         COPY TC-FCS OF TIP.
       01  TITLE-LINE              PIC X(72) VALUE
           'SALTMARSH CHANDLERY - ORDER BOOK'.
       01  COLUMN-HEADINGS.
           05  FILLER              PIC X(17) VALUE 'ORDER  DATE'.
           05  FILLER              PIC X(30) VALUE 'CUSTOMER'.
           05  FILLER              PIC X(25) VALUE
               'ITEM    QTY        AMOUNT'.
       LINKAGE SECTION.
       01  PIB.                    COPY TC-PIB OF TIP.
       01  CDA.                    COPY TC-CDA OF TIP.
       01  MCS                     PIC X.
       01  WORK-AREA.
                                   COPY TC-PBUFR OF TIP.
           05  PRINT-OPTIONS.      COPY TC-PRINT OF TIP.
                                   COPY TC-PLINE OF TIP.
           05  PRINT-FILE          PIC X(9).
           05  CUSTOMER-FILE       PIC X(9).
           05  ORDER-FILE          PIC X(9).
           05  LAST-KEY            PIC 9(5).
           05  N                   PIC 9(4)      COMP-4.
           05  BOOK-TOTAL          PIC S9(7)V99  COMP-3.
           05  CUST-RECORD.        COPY CUSTREC.
           05  ORDER-RECORD.       COPY ORDERREC.
           05  DETAIL-LINE.
               10  D-ORDER-NO      PIC 9(5)BB.
               10  D-DATE          PIC 99/99/99BB.
               10  D-NAME          PIC X(30).
               10  D-CODE          PIC X(8).
               10  D-QTY           PIC ZZ9BB.
               10  D-AMOUNT        PIC Z,ZZZ,ZZ9.99.
       PROCEDURE DIVISION USING PIB CDA MCS WORK-AREA.
       000-START.
           MOVE 'CUSTOMER' TO CUSTOMER-FILE.
           MOVE 'ORDERS' TO ORDER-FILE.
           MOVE ZERO TO LAST-KEY BOOK-TOTAL.
           MOVE CDA-PARAM (1) TO PRINT-FILE.
           IF PRINT-FILE = SPACES
               MOVE 'PRNTR' TO PRINT-FILE.
           MOVE SPACES TO PRINT-OPTIONS.
           MOVE 2560 TO PRINT-BUF-LEN.
           MOVE 'N' TO PRINT-TITLE PRINT-NOW-PRINTING.
           CALL 'TIPPRINT' USING FCS-OPEN PRINT-FILE PRINT-OPTIONS
               TIPPRINT-BUF.
           IF NOT PIB-GOOD
               MOVE 'That printer cannot be opened.' TO CDA-TEXT
               GO TO 900-LEAVE.
           MOVE 77 TO LI-LENGTH.
           PERFORM 500-PRINT-HEADINGS.
       100-NEXT-ORDER.
           CALL 'TIPFCS' USING FCS-NEXT ORDER-FILE ORDER-RECORD
               LAST-KEY.
           IF NOT PIB-GOOD
               GO TO 200-PRINT-TOTAL.
           CALL 'TIPFCS' USING FCS-GET CUSTOMER-FILE CUST-RECORD
               ORDER-CUST-NO.
           IF NOT PIB-GOOD
               MOVE '(NO LONGER A CUSTOMER)' TO CUST-NAME.
           MOVE ORDER-NO TO D-ORDER-NO.
           MOVE ORDER-DATE TO D-DATE.
           MOVE CUST-NAME TO D-NAME.
           MOVE '0' TO LI-DI-CONTROL.
           PERFORM 300-PRINT-ITEM
               VARYING N FROM 1 BY 1 UNTIL N > ORDER-LINES.
           ADD ORDER-TOTAL TO BOOK-TOTAL.
           GO TO 100-NEXT-ORDER.
       200-PRINT-TOTAL.
           MOVE SPACES TO DETAIL-LINE.
           MOVE 'TOTAL' TO D-CODE.
           MOVE BOOK-TOTAL TO D-AMOUNT.
           MOVE '0' TO LI-DI-CONTROL.
           MOVE DETAIL-LINE TO LI-DATA.
           PERFORM 400-PRINT-LINE.
           CALL 'TIPPRINT' USING FCS-CLOSE PRINT-FILE PRINT-OPTIONS
               TIPPRINT-BUF.
           MOVE 'The order book is printed.' TO CDA-TEXT.
           IF CDA-PARAM (1) = SPACES
               MOVE 'The order book is printed: see .cobmon/spool.'
                   TO CDA-TEXT.
           GO TO 900-LEAVE.
       300-PRINT-ITEM.
           MOVE LINE-CODE (N) TO D-CODE.
           MOVE LINE-QTY (N) TO D-QTY.
           MOVE LINE-AMOUNT (N) TO D-AMOUNT.
           MOVE DETAIL-LINE TO LI-DATA.
           PERFORM 400-PRINT-LINE.
           IF PIB-OVERFLOW
               PERFORM 500-PRINT-HEADINGS.
           MOVE SPACES TO DETAIL-LINE LI-DI-CONTROL.
       400-PRINT-LINE.
           CALL 'TIPPRINT' USING FCS-PUT PRINT-FILE PRINT-LINE
               TIPPRINT-BUF.
       500-PRINT-HEADINGS.
           MOVE '1' TO LI-DI-CONTROL.
           MOVE TITLE-LINE TO LI-DATA.
           PERFORM 400-PRINT-LINE.
           MOVE '0' TO LI-DI-CONTROL.
           MOVE COLUMN-HEADINGS TO LI-DATA.
           PERFORM 400-PRINT-LINE.
       900-LEAVE.
           IF PIB-LEVEL = 1
               CALL 'ROLL' USING CDA-TEXT.
           CALL 'TIPRTN'.
