       IDENTIFICATION DIVISION.
       PROGRAM-ID.    ORBROW.
      *----------------------------------------------------------------
      *    BROWSE THE CUSTOMERS BY NAME, TWELVE TO A PAGE.
      *    COMMAND LINE:  BROWSE [START OF A NAME]
      *----------------------------------------------------------------
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SOURCE-COMPUTER.  UNIVAC-OS3.
       OBJECT-COMPUTER.  UNIVAC-OS3.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  FUNCTION-CODES.         COPY TC-FCS OF TIP.
       01  BY-NAME                 PIC 9     COMP-4 VALUE 2.
       LINKAGE SECTION.
       01  PIB.                    COPY TC-PIB OF TIP.
       01  CDA.                    COPY TC-CDA OF TIP.
       01  MCS.                    COPY TC-MCS OF TIP.
                                   COPY BROWMAP.
       01  WORK-AREA.
           05  CUSTOMER-FILE       PIC X(9).
           05  THIS-PAGE           PIC X(28).
           05  NEXT-PAGE           PIC X(28).
           05  N                   PIC 9(4)  COMP-4.
           05  CUST-RECORD.        COPY CUSTREC.
       PROCEDURE DIVISION USING PIB CDA MCS WORK-AREA.
       000-START.
           MOVE 'CUSTOMER' TO CUSTOMER-FILE.
           MOVE 'BROWMAP' TO MCS-NAME.
           MOVE CDA-TEXT TO THIS-PAGE.
      *    THE FILE LEAVES SEQUENTIAL MODE BEFORE WE WAIT FOR INPUT.
       100-SHOW-PAGE.
           MOVE SPACES TO MCS-DATA.
           CALL 'TIPFCS' USING FCS-SETL CUSTOMER-FILE THIS-PAGE BY-NAME.
           CALL 'TIPFCS' USING FCS-GET CUSTOMER-FILE CUST-RECORD.
           PERFORM 300-LIST-CUSTOMER
               VARYING N FROM 1 BY 1 UNTIL N > 12 OR NOT PIB-GOOD.
           IF PIB-GOOD
               MOVE CUST-NAME TO NEXT-PAGE
               MOVE 'There are more.' TO S-NOTE
           ELSE
               MOVE THIS-PAGE TO NEXT-PAGE
               MOVE 'That is all of them.' TO S-NOTE.
           CALL 'TIPFCS' USING FCS-ESETL CUSTOMER-FILE.
           MOVE 9999 TO MCS-COUNT.
           CALL 'TIPMSGO' USING MCS.
       200-READ-SCREEN.
           CALL 'TIPMSGI' USING MCS.
           IF MCS-FKEY3 OR MCS-MSG-WAIT
               CALL 'TIPERASE'
               CALL 'TIPRTN'.
           IF MCS-FKEY1
               MOVE SPACES TO THIS-PAGE.
           IF MCS-FKEY2
               MOVE NEXT-PAGE TO THIS-PAGE.
           IF MCS-XMIT
               PERFORM 400-OPEN-IF-MARKED
                   VARYING N FROM 1 BY 1 UNTIL N > 12
               IF S-FROM NOT = SPACES
                   MOVE S-FROM TO THIS-PAGE.
           GO TO 100-SHOW-PAGE.
       300-LIST-CUSTOMER.
           MOVE CUST-NO TO S-CUST-NO (N).
           MOVE CUST-NAME TO S-NAME (N).
           MOVE CUST-PORT TO S-PORT (N).
           MOVE CUST-BALANCE TO S-BALANCE (N).
           CALL 'TIPFCS' USING FCS-GET CUSTOMER-FILE CUST-RECORD.
       400-OPEN-IF-MARKED.
           IF S-PICK (N) NOT = SPACE AND S-NAME (N) NOT = SPACES
               MOVE S-CUST-NO (N) TO CDA-PARAM-9 (1)
               MOVE 'CUST' TO PIB-TRID
               CALL 'TIPSUB'.
