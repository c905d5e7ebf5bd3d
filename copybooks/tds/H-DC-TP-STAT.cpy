      * The status of a control-operator call.
           05 COC-STATUS.
              06 COC-STATUS-VERSION       PIC X VALUE "1".
              06 COC-EXTERNAL-STATUS      PIC X.
                 88 COC-DONE              VALUE "0".
                 88 COC-ALREADY           VALUE "1".
                 88 COC-ARGERR            VALUE "2".
                 88 COC-ARVIOL            VALUE "3".
                 88 COC-BUSY              VALUE "4".
                 88 COC-EMPTY             VALUE "5".
                 88 COC-NONEW             VALUE "6".
                 88 COC-NOTALL            VALUE "7".
                 88 COC-DUPNAME           VALUE "8".
                 88 COC-NOTDONE           VALUE "9".
                 88 COC-NOTOP             VALUE "A".
                 88 COC-OBJUNKN           VALUE "B".
                 88 COC-OGENUNKN          VALUE "C".
                 88 COC-RESNAV            VALUE "D".
                 88 COC-SYSERR            VALUE "E".
                 88 COC-TRUNC             VALUE "F".
                 88 COC-TYPEERR           VALUE "G".
                 88 COC-WRONGPAR          VALUE "H".
              06 COC-SYSTEM-STATUS.
                 07 COC-ISSUER            PIC X.
                 07 COC-CODE              COMP-1.
                 07 COC-SUBCODE           COMP-1.
                 07 COC-LAST-RC           COMP-2.
