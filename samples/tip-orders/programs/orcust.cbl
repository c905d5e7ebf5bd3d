       IDENTIFICATION DIVISION.
       PROGRAM-ID.    ORCUST.
      *----------------------------------------------------------------
      *    CUSTOMER INQUIRY, WITH THE SIX LATEST ORDERS.
      *    COMMAND LINE:  CUST [NUMBER]
      *----------------------------------------------------------------
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SOURCE-COMPUTER.  UNIVAC-OS3.
       OBJECT-COMPUTER.  UNIVAC-OS3.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  FUNCTION-CODES.         COPY TC-FCS OF TIP.
       01  BY-CUSTOMER             PIC 9     COMP-4 VALUE 2.
       01  NO-SUCH-CUSTOMER        PIC X(76) VALUE
           'There is no such customer. Numbers start at 1001.'.
       LINKAGE SECTION.
       01  PIB.                    COPY TC-PIB OF TIP.
       01  CDA.                    COPY TC-CDA OF TIP.
       01  MCS.                    COPY TC-MCS OF TIP.
                                   COPY CUSTMAP.
       01  WORK-AREA.
           05  CUSTOMER-FILE       PIC X(9).
           05  ORDER-FILE          PIC X(9).
           05  WANTED              PIC 9(4).
           05  N                   PIC 9(4)  COMP-4.
           05  CUST-RECORD.        COPY CUSTREC.
           05  ORDER-RECORD.       COPY ORDERREC.
       PROCEDURE DIVISION USING PIB CDA MCS WORK-AREA.
       000-START.
           MOVE 'CUSTOMER' TO CUSTOMER-FILE.
           MOVE 'ORDERS' TO ORDER-FILE.
           MOVE 'CUSTMAP' TO MCS-NAME.
           MOVE ZERO TO WANTED.
           IF CDA-PARAM (1) IS NUMERIC
               MOVE CDA-PARAM-9 (1) TO WANTED.
       100-SHOW-CUSTOMER.
           MOVE SPACES TO MCS-DATA.
           MOVE 9999 TO MCS-COUNT.
           IF WANTED = ZERO
               CALL 'TIPMSGO' USING MCS
               GO TO 200-READ-SCREEN.
           MOVE WANTED TO S-CUST-NO.
           CALL 'TIPFCS' USING FCS-GET CUSTOMER-FILE CUST-RECORD WANTED.
           IF PIB-GOOD
               PERFORM 300-FILL-SCREEN
           ELSE
               CALL 'TIPMSGEO' USING NO-SUCH-CUSTOMER.
           CALL 'TIPMSGO' USING MCS.
       200-READ-SCREEN.
           CALL 'TIPMSGI' USING MCS.
           IF MCS-FKEY3 OR MCS-MSG-WAIT
               CALL 'TIPERASE'
               CALL 'TIPRTN'.
           IF MCS-XMIT
               MOVE S-CUST-NO TO WANTED.
           IF MCS-FKEY4
               MOVE WANTED TO CDA-PARAM-9 (1)
               MOVE 'ORDER' TO PIB-TRID
               CALL 'TIPSUB'.
           GO TO 100-SHOW-CUSTOMER.
       300-FILL-SCREEN.
           MOVE CUST-NAME TO S-NAME.
           MOVE CUST-BERTH TO S-BERTH.
           MOVE CUST-PORT TO S-PORT.
           MOVE CUST-LIMIT TO S-LIMIT.
           MOVE CUST-BALANCE TO S-BALANCE.
           SUBTRACT CUST-BALANCE FROM CUST-LIMIT GIVING S-CREDIT.
           CALL 'TIPFCS' USING FCS-SETL ORDER-FILE WANTED BY-CUSTOMER.
           CALL 'TIPFCS' USING FCS-GET ORDER-FILE ORDER-RECORD.
           PERFORM 310-LIST-ORDER
               UNTIL NOT PIB-GOOD OR ORDER-CUST-NO NOT = WANTED.
           CALL 'TIPFCS' USING FCS-ESETL ORDER-FILE.
      *    ORDERS COME OLDEST FIRST, SO EACH PUSHES THE OTHERS DOWN.
       310-LIST-ORDER.
           PERFORM 320-PUSH-DOWN VARYING N FROM 5 BY -1 UNTIL N = 0.
           MOVE ORDER-NO TO S-ORDER-NO (1).
           MOVE ORDER-DATE TO S-DATE (1).
           MOVE ORDER-LINES TO S-LINES (1).
           MOVE ORDER-TOTAL TO S-TOTAL (1).
           CALL 'TIPFCS' USING FCS-GET ORDER-FILE ORDER-RECORD.
       320-PUSH-DOWN.
           MOVE S-ORDER (N) TO S-ORDER (N + 1).
