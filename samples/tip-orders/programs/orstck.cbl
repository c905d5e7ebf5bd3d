       IDENTIFICATION DIVISION.
       PROGRAM-ID.    ORSTCK.
      *----------------------------------------------------------------
      *    THE STOCK LIST, FIFTEEN ITEMS TO A PAGE.
      *----------------------------------------------------------------
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SOURCE-COMPUTER.  UNIVAC-OS3.
       OBJECT-COMPUTER.  UNIVAC-OS3.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  FUNCTION-CODES.         COPY TC-FCS OF TIP.
       LINKAGE SECTION.
       01  PIB.                    COPY TC-PIB OF TIP.
       01  CDA.                    COPY TC-CDA OF TIP.
       01  MCS.                    COPY TC-MCS OF TIP.
                                   COPY STOCKMAP.
       01  WORK-AREA.
           05  STOCK-FILE          PIC X(9).
           05  PAGE-KEY            PIC X(6).
           05  LAST-KEY            PIC X(6).
           05  N                   PIC 9(4)  COMP-4.
           05  STOCK-RECORD.       COPY STOCKREC.
       PROCEDURE DIVISION USING PIB CDA MCS WORK-AREA.
       000-START.
           MOVE 'STOCK' TO STOCK-FILE.
           MOVE 'STOCKMAP' TO MCS-NAME.
           MOVE LOW-VALUES TO PAGE-KEY.
       100-SHOW-PAGE.
           MOVE SPACES TO MCS-DATA.
           MOVE PAGE-KEY TO LAST-KEY.
           PERFORM 300-LIST-ITEM
               VARYING N FROM 1 BY 1 UNTIL N > 15 OR PIB-NOT-FOUND.
           IF PIB-NOT-FOUND
               MOVE LOW-VALUES TO LAST-KEY.
           MOVE 9999 TO MCS-COUNT.
           CALL 'TIPMSGO' USING MCS.
       200-READ-SCREEN.
           CALL 'TIPMSGI' USING MCS.
           IF MCS-FKEY3 OR MCS-MSG-WAIT
               CALL 'TIPERASE'
               CALL 'TIPRTN'.
           IF MCS-FKEY2
               MOVE LAST-KEY TO PAGE-KEY.
           GO TO 100-SHOW-PAGE.
      *    FCS-NEXT READS THE RECORD ABOVE THE KEY, AND UPDATES THE KEY.
       300-LIST-ITEM.
           CALL 'TIPFCS' USING FCS-NEXT STOCK-FILE STOCK-RECORD
               LAST-KEY.
           IF PIB-GOOD
               MOVE STOCK-CODE TO S-CODE (N)
               MOVE STOCK-DESC TO S-DESC (N)
               MOVE STOCK-PRICE TO S-PRICE (N)
               MOVE STOCK-ON-HAND TO S-ON-HAND (N)
               MOVE STOCK-MINIMUM TO S-MINIMUM (N)
               IF STOCK-ON-HAND < STOCK-MINIMUM
                   MOVE 'LOW' TO S-LOW (N)
                   MOVE 'The delivery van brings whatever is low.'
                       TO S-NOTE.
