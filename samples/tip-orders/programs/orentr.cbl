       IDENTIFICATION DIVISION.
       PROGRAM-ID.    ORENTR.
      *----------------------------------------------------------------
      *    ORDER ENTRY.  PLACING AN ORDER TAKES THE GOODS FROM STOCK,
      *    NUMBERS AND FILES THE ORDER, AND CHARGES THE CUSTOMER, ALL
      *    IN ONE TRANSACTION.  CREDIT IS CHECKED LAST, SO AN ORDER
      *    OVER THE LIMIT IS ROLLED BACK OUT OF THREE FILES.
      *    COMMAND LINE:  ORDER [CUSTOMER NUMBER]
      *----------------------------------------------------------------
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SOURCE-COMPUTER.  UNIVAC-OS3.
       OBJECT-COMPUTER.  UNIVAC-OS3.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  FUNCTION-CODES.         COPY TC-FCS OF TIP.
       01  ORDER-COUNTER           PIC X(8)  VALUE 'ORDER'.
       LINKAGE SECTION.
       01  PIB.                    COPY TC-PIB OF TIP.
       01  CDA.                    COPY TC-CDA OF TIP.
       01  MCS.                    COPY TC-MCS OF TIP.
                                   COPY ORDERMAP.
       01  WORK-AREA.
           05  CUSTOMER-FILE       PIC X(9).
           05  STOCK-FILE          PIC X(9).
           05  ORDER-FILE          PIC X(9).
           05  COUNTER-FILE        PIC X(9).
           05  N                   PIC 9(4)  COMP-4.
           05  ERROR-TEXT          PIC X(76).
               88  ALL-IS-WELL               VALUE SPACES.
           05  WRONG-LINE          PIC 9(4)  COMP-4.
           05  WRONG-FIELD         PIC X(8).
           05  CUST-RECORD.        COPY CUSTREC.
           05  STOCK-RECORD.       COPY STOCKREC.
           05  ORDER-RECORD.       COPY ORDERREC.
           05  COUNTER-RECORD.     COPY COUNTREC.
       PROCEDURE DIVISION USING PIB CDA MCS WORK-AREA.
       000-START.
           MOVE 'CUSTOMER' TO CUSTOMER-FILE.
           MOVE 'STOCK' TO STOCK-FILE.
           MOVE 'ORDERS' TO ORDER-FILE.
           MOVE 'COUNTERS' TO COUNTER-FILE.
           MOVE 'ORDER' TO MCS-NAME.
           MOVE SPACES TO MCS-DATA ERROR-TEXT.
           IF CDA-PARAM (1) IS NUMERIC AND CDA-PARAM (1) NOT = ZEROS
               MOVE CDA-PARAM-9 (1) TO S-CUST-NO
               PERFORM 310-CHECK-CUSTOMER.
       100-SHOW-ORDER.
           MOVE 9999 TO MCS-COUNT.
           CALL 'TIPMSGO' USING MCS.
           IF NOT ALL-IS-WELL
               PERFORM 600-SHOW-ERROR.
       200-READ-SCREEN.
           CALL 'TIPMSGI' USING MCS.
           MOVE SPACES TO S-NOTE ERROR-TEXT WRONG-FIELD.
           IF MCS-FKEY3 OR MCS-MSG-WAIT
               CALL 'TIPERASE'
               CALL 'TIPRTN'.
           IF MCS-FKEY1
               MOVE SPACES TO MCS-DATA
               GO TO 100-SHOW-ORDER.
           IF MCS-FKEY4
               PERFORM 400-PLACE-ORDER THRU 400-EXIT
               GO TO 100-SHOW-ORDER.
           IF NOT MCS-XMIT
               CALL 'TIPMSGRV' USING MCS.
           PERFORM 300-CHECK-ORDER.
           IF ALL-IS-WELL
               MOVE 'Press F4 to place this order.' TO S-NOTE.
           GO TO 100-SHOW-ORDER.
      *
      *    CHECKING AND PRICING.  THE FIRST ERROR IS THE ONE SHOWN.
      *
       300-CHECK-ORDER.
           MOVE ZERO TO S-TOTAL.
           PERFORM 310-CHECK-CUSTOMER.
           PERFORM 320-CHECK-LINE THRU 320-EXIT
               VARYING N FROM 1 BY 1 UNTIL N > 6.
           IF ALL-IS-WELL AND S-TOTAL = ZERO
               MOVE 'Order at least one item.' TO ERROR-TEXT
               MOVE 'CODE' TO WRONG-FIELD
               MOVE 1 TO WRONG-LINE.
       310-CHECK-CUSTOMER.
           CALL 'TIPFCS' USING FCS-GET CUSTOMER-FILE CUST-RECORD
               S-CUST-NO.
           IF PIB-GOOD
               MOVE CUST-NAME TO S-CUST-NAME
               SUBTRACT CUST-BALANCE FROM CUST-LIMIT GIVING S-CREDIT
           ELSE
               MOVE SPACES TO S-CUST-NAME
               MOVE ZERO TO S-CREDIT
               MOVE 'There is no such customer. Numbers start at 1001.'
                   TO ERROR-TEXT
               MOVE 'CUSTOMER' TO WRONG-FIELD.
       320-CHECK-LINE.
           MOVE SPACES TO S-DETAIL (N).
           IF S-CODE (N) = SPACES AND S-QTY (N) = ZERO
               GO TO 320-EXIT.
           CALL 'TIPFCS' USING FCS-GET STOCK-FILE STOCK-RECORD
               S-CODE (N).
           IF PIB-GOOD
               MOVE STOCK-DESC TO S-DESC (N)
               MOVE STOCK-ON-HAND TO S-ON-HAND (N)
               MOVE STOCK-PRICE TO S-PRICE (N)
               MULTIPLY S-QTY (N) BY STOCK-PRICE GIVING S-AMOUNT (N)
               ADD S-AMOUNT (N) TO S-TOTAL.
           IF NOT ALL-IS-WELL
               GO TO 320-EXIT.
           MOVE N TO WRONG-LINE.
           IF NOT PIB-GOOD
               MOVE 'We do not sell that.' TO ERROR-TEXT
               MOVE 'CODE' TO WRONG-FIELD
           ELSE IF S-QTY (N) = ZERO
               MOVE 'How many?' TO ERROR-TEXT
               MOVE 'QUANTITY' TO WRONG-FIELD
           ELSE IF S-QTY (N) > STOCK-ON-HAND
               MOVE 'We do not have that many.' TO ERROR-TEXT
               MOVE 'QUANTITY' TO WRONG-FIELD.
       320-EXIT.
           EXIT.
      *
      *    PLACING.  A FUNCTION KEY SENDS NO DATA, SO THE SCREEN IS READ
      *    AGAIN.  THE COUNTER IS LOCKED FIRST, WHICH PUTS CLERKS IN
      *    LINE BEFORE THEY HOLD ANYTHING ELSE.
      *
       400-PLACE-ORDER.
           CALL 'TIPMSGRV' USING MCS.
           PERFORM 300-CHECK-ORDER.
           IF NOT ALL-IS-WELL
               GO TO 400-EXIT.
           PERFORM 410-NUMBER-ORDER.
           PERFORM 420-TAKE-FROM-STOCK THRU 420-EXIT
               VARYING N FROM 1 BY 1 UNTIL N > 6 OR NOT ALL-IS-WELL.
           IF ALL-IS-WELL
               CALL 'TIPFCS' USING FCS-ADD ORDER-FILE ORDER-RECORD
               PERFORM 500-CHECK-STATUS.
           IF ALL-IS-WELL
               PERFORM 430-CHARGE-CUSTOMER THRU 430-EXIT.
           IF NOT ALL-IS-WELL
               MOVE 'O' TO PIB-LOCK-INDICATOR
               CALL 'TIPFCS' USING FCS-TREN
               MOVE 'Rolled back: no stock taken, no order filed.'
                   TO S-NOTE
               GO TO 400-EXIT.
           CALL 'TIPFCS' USING FCS-TREN.
           MOVE SPACES TO MCS-DATA.
           STRING 'Order ' ORDER-NO ' is placed for ' CUST-NAME
               DELIMITED BY SIZE INTO S-NOTE.
       400-EXIT.
           EXIT.
       410-NUMBER-ORDER.
           CALL 'TIPFCS' USING FCS-GETUP COUNTER-FILE COUNTER-RECORD
               ORDER-COUNTER.
           IF PIB-GOOD
               ADD 1 TO COUNTER-VALUE
               CALL 'TIPFCS' USING FCS-PUT COUNTER-FILE COUNTER-RECORD.
           PERFORM 500-CHECK-STATUS.
           INITIALIZE ORDER-RECORD.
           MOVE COUNTER-VALUE TO ORDER-NO.
           MOVE S-CUST-NO TO ORDER-CUST-NO.
           MOVE PIB-DATE TO ORDER-DATE.
           MOVE S-TOTAL TO ORDER-TOTAL.
       420-TAKE-FROM-STOCK.
           IF S-CODE (N) = SPACES
               GO TO 420-EXIT.
           CALL 'TIPFCS' USING FCS-GETUP STOCK-FILE STOCK-RECORD
               S-CODE (N).
           PERFORM 500-CHECK-STATUS.
           IF ALL-IS-WELL AND S-QTY (N) > STOCK-ON-HAND
               MOVE 'We ran out while filling the order.' TO ERROR-TEXT
               MOVE 'QUANTITY' TO WRONG-FIELD
               MOVE N TO WRONG-LINE.
           IF NOT ALL-IS-WELL
               GO TO 420-EXIT.
           SUBTRACT S-QTY (N) FROM STOCK-ON-HAND.
           CALL 'TIPFCS' USING FCS-PUT STOCK-FILE STOCK-RECORD.
           PERFORM 500-CHECK-STATUS.
           ADD 1 TO ORDER-LINES.
           MOVE S-CODE (N) TO LINE-CODE (ORDER-LINES).
           MOVE S-QTY (N) TO LINE-QTY (ORDER-LINES).
           MOVE S-AMOUNT (N) TO LINE-AMOUNT (ORDER-LINES).
       420-EXIT.
           EXIT.
       430-CHARGE-CUSTOMER.
           CALL 'TIPFCS' USING FCS-GETUP CUSTOMER-FILE CUST-RECORD
               S-CUST-NO.
           PERFORM 500-CHECK-STATUS.
           IF ALL-IS-WELL AND CUST-BALANCE + S-TOTAL > CUST-LIMIT
               MOVE 'This order is over the credit limit.' TO ERROR-TEXT
               MOVE 'CUSTOMER' TO WRONG-FIELD.
           IF NOT ALL-IS-WELL
               GO TO 430-EXIT.
           ADD S-TOTAL TO CUST-BALANCE.
           CALL 'TIPFCS' USING FCS-PUT CUSTOMER-FILE CUST-RECORD.
           PERFORM 500-CHECK-STATUS.
       430-EXIT.
           EXIT.
       500-CHECK-STATUS.
           IF PIB-HELD
               MOVE 'Someone else has that record. Press F4 again.'
                   TO ERROR-TEXT
           ELSE IF NOT PIB-GOOD
               STRING 'A file gave status ' PIB-STATUS '.'
                   DELIMITED BY SIZE INTO ERROR-TEXT.
      *
      *    HIGH-VALUES MARK THE FIELD THAT BLINKS AND GETS THE CURSOR.
      *
       600-SHOW-ERROR.
           IF WRONG-FIELD = 'CUSTOMER'
               MOVE HIGH-VALUES TO S-CUST-NO.
           IF WRONG-FIELD = 'CODE'
               MOVE HIGH-VALUES TO S-CODE (WRONG-LINE).
           IF WRONG-FIELD = 'QUANTITY'
               MOVE HIGH-VALUES TO S-QTY (WRONG-LINE).
           MOVE 9999 TO MCS-COUNT.
           CALL 'TIPMSGE' USING MCS ERROR-TEXT.
