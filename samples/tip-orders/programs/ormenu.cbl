       IDENTIFICATION DIVISION.
       PROGRAM-ID.    ORMENU.
      *----------------------------------------------------------------
      *    THE MAIN MENU.  EACH CHOICE IS A TRANSACTION OF ITS OWN,
      *    WHICH CAN ALSO BE TYPED AT THE COMMAND LINE.
      *----------------------------------------------------------------
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SOURCE-COMPUTER.  UNIVAC-OS3.
       OBJECT-COMPUTER.  UNIVAC-OS3.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TRANSACTION-NAMES.
           05  FILLER              PIC X(8)  VALUE 'CUST'.
           05  FILLER              PIC X(8)  VALUE 'BROWSE'.
           05  FILLER              PIC X(8)  VALUE 'ORDER'.
           05  FILLER              PIC X(8)  VALUE 'STOCK'.
           05  FILLER              PIC X(8)  VALUE 'REPORT'.
           05  FILLER              PIC X(8)  VALUE 'VAN'.
       01  FILLER REDEFINES TRANSACTION-NAMES.
           05  TRANSACTION-NAME    PIC X(8)  OCCURS 6 TIMES.
       01  BAD-CHOICE              PIC X(76) VALUE
           'Choose a number from 1 to 6.'.
       01  FAREWELL                PIC X(80) VALUE
           'Fair winds. Type MENU to come back, or SOFF to sign off.'.
       LINKAGE SECTION.
       01  PIB.                    COPY TC-PIB OF TIP.
       01  CDA.                    COPY TC-CDA OF TIP.
       01  MCS.                    COPY TC-MCS OF TIP.
                                   COPY MENUMAP.
       01  WORK-AREA.
           05  CHOICE              PIC 9.
               88  WANTS-REPORT              VALUE 5.
               88  WANTS-VAN                 VALUE 6.
       PROCEDURE DIVISION USING PIB CDA MCS WORK-AREA.
       000-START.
           MOVE 'MENUMAP' TO MCS-NAME.
           MOVE SPACES TO MCS-DATA.
       100-SHOW-MENU.
           MOVE SPACE TO S-CHOICE.
           MOVE 9999 TO MCS-COUNT.
           CALL 'TIPMSGO' USING MCS.
       200-READ-CHOICE.
           CALL 'TIPMSGI' USING MCS.
           MOVE SPACES TO S-NOTE.
           IF MCS-FKEY3 OR MCS-MSG-WAIT
               GO TO 900-LEAVE.
           IF NOT MCS-XMIT
               GO TO 100-SHOW-MENU.
           IF S-CHOICE IS NOT NUMERIC OR S-CHOICE < '1' OR > '6'
               MOVE HIGH-VALUES TO S-CHOICE
               CALL 'TIPMSGE' USING MCS BAD-CHOICE
               GO TO 200-READ-CHOICE.
           MOVE S-CHOICE TO CHOICE.
           MOVE TRANSACTION-NAME (CHOICE) TO PIB-TRID.
           MOVE SPACES TO CDA.
           IF WANTS-VAN
               PERFORM 400-START-IN-BACKGROUND
           ELSE
               PERFORM 300-RUN-HERE.
           GO TO 100-SHOW-MENU.
       300-RUN-HERE.
           CALL 'TIPSUB'.
           IF NOT PIB-GOOD
               MOVE 'That transaction failed. The console says why.'
                   TO S-NOTE
           ELSE IF WANTS-REPORT
               MOVE CDA-TEXT TO S-NOTE.
       400-START-IN-BACKGROUND.
           CALL 'TIPFORK'.
           IF PIB-GOOD
               MOVE 'The van is on its way. Choose 4 to see it unload.'
                   TO S-NOTE
           ELSE
               MOVE 'Every van is out. Try again shortly.' TO S-NOTE.
       900-LEAVE.
           CALL 'TIPERASE'.
           CALL 'ROLL' USING FAREWELL.
           CALL 'TIPRTN'.
