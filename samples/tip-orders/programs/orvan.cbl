       IDENTIFICATION DIVISION.
       PROGRAM-ID.    ORVAN.
      *----------------------------------------------------------------
      *    THE DELIVERY VAN.  RUNS IN THE BACKGROUND, AND TAKES FIVE
      *    SECONDS TO UNLOAD EACH ITEM THAT IS BELOW ITS MINIMUM.
      *    COMMAND LINE:  .VAN
      *----------------------------------------------------------------
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SOURCE-COMPUTER.  UNIVAC-OS3.
       OBJECT-COMPUTER.  UNIVAC-OS3.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  FUNCTION-CODES.         COPY TC-FCS OF TIP.
       01  UNLOADING-SECONDS       PIC 9(8)  COMP-4 VALUE 5.
       LINKAGE SECTION.
       01  PIB.                    COPY TC-PIB OF TIP.
       01  CDA.                    COPY TC-CDA OF TIP.
       01  MCS                     PIC X.
       01  WORK-AREA.
           05  STOCK-FILE          PIC X(9).
           05  LAST-KEY            PIC X(6).
           05  STOCK-RECORD.       COPY STOCKREC.
           05  CONSOLE-LINE.
               10  LOG-TEXT        PIC X(14).
               10  LOG-QTY         PIC ZZZ9B.
               10  LOG-CODE        PIC X(61).
       PROCEDURE DIVISION USING PIB CDA MCS WORK-AREA.
       000-START.
           MOVE 'STOCK' TO STOCK-FILE.
           MOVE LOW-VALUES TO LAST-KEY.
       100-NEXT-ITEM.
           CALL 'TIPFCS' USING FCS-NEXT STOCK-FILE STOCK-RECORD
               LAST-KEY.
           IF NOT PIB-GOOD
               CALL 'TIPRTN'.
           IF STOCK-ON-HAND NOT < STOCK-MINIMUM
               GO TO 100-NEXT-ITEM.
      *    NO LOCK IS HELD WHILE WE WAIT, SO THE STOCK IS READ AGAIN.
       200-UNLOAD.
           CALL 'TIPTIMER' USING UNLOADING-SECONDS.
           CALL 'TIPFCS' USING FCS-GETUP STOCK-FILE STOCK-RECORD
               LAST-KEY.
           IF PIB-HELD
               GO TO 200-UNLOAD.
           IF PIB-GOOD AND STOCK-ON-HAND < STOCK-MINIMUM
               ADD STOCK-DELIVERY TO STOCK-ON-HAND
               CALL 'TIPFCS' USING FCS-PUT STOCK-FILE STOCK-RECORD
               MOVE 'VAN DELIVERED' TO LOG-TEXT
               MOVE STOCK-DELIVERY TO LOG-QTY
               MOVE STOCK-CODE TO LOG-CODE
               CALL 'ROLL' USING CONSOLE-LINE.
           CALL 'TIPFCS' USING FCS-TREN.
           GO TO 100-NEXT-ITEM.
