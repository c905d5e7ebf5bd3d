      * For H_TP7_UBCNCT, H_TP7_UBDIALOG and H_TP7_UBRESUME.
       01  BATCH-MSG-AREA.
           02 MESSAGE-LENGTH              COMP-1.
           02 CONVERSATION-KEY            PIC 9.
              88 CONVERSATION             VALUE 1.
              88 NO-CONVERSATION          VALUE 0.
              88 END-OF-SESSION           VALUE 5.
           02 END-KEY                     PIC 9.
              88 INTERMEDIATE             VALUE 0.
              88 END-OF-TPR               VALUE 1.
              88 END-OF-COMMIT            VALUE 2.
              88 END-OF-TX                VALUE 3.
           02 ERROR-KEY                   PIC 99.
              88 NO-ERROR                 VALUE 0.
              88 ABORTED                  VALUE 1.
              88 UNKNOWN-TX               VALUE 2.
              88 LOCAL-RESTART            VALUE 3.
              88 TDS-RESTART              VALUE 4.
              88 TIMEOUT                  VALUE 96.
              88 ARGERR                   VALUE 97.
              88 NOSEG                    VALUE 98.
              88 DENIED                   VALUE 99.
           02 MESSAGE-TEXT                PIC X(1024).
           02 CONNECT-TEXT REDEFINES MESSAGE-TEXT.
              03 TDS-NAME                 PIC X(4).
              03 BATCH-NAME               PIC X(4).
              03 PASSWORD                 PIC X(8).
              03 USER-NAME                PIC X(8).
              03 PROJECT-NAME             PIC X(8).
              03 ACCOUNT-NAME             PIC X(8).
              03 TERMINAL-TYPE            PIC X(8).
              03 NODE-NAME                PIC X(4).
              03 FILLER                   PIC X(972).
