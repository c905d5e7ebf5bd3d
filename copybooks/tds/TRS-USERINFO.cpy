      * One entry a user, from GET-TDS-STAT.
       01  TRS-USERINFO.
           02 USERINFO OCCURS 200.
              03 USER-TYPE                PIC X(2).
              03 USERID                   PIC X(12).
              03 STATE                    PIC 9.
              03 SEND-LEVEL               PIC 9.
              03 WAITTIME                 PIC X.
              03 SERIALIZE                PIC X.
              03 BLOCKING                 PIC X.
              03 MULTI-TPR-COMMIT         PIC X.
              03 PASS-THROUGH             PIC X.
              03 TERM-TYPE                PIC X(8).
              03 TERM-NAME                PIC X(8).
              03 TX-NAME                  PIC X(8).
              03 TX-STORE-SIZE            COMP-2.
              03 TX-NAME-BLOCKED          PIC X(8).
              03 FILLER                   PIC X(20).
