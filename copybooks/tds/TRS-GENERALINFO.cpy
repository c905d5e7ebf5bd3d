      * The monitor's counters and limits, from GET-TDS-STAT.
       01  TRS-GENERALINFO.
           02 TDS-NAME                    PIC X(4).
           02 TPR                         COMP-2.
           02 TPR-ABORT                   COMP-2.
           02 TX                          COMP-2.
           02 TX-ABORT                    COMP-2.
           02 EXCHANGE                    COMP-2.
           02 COMMIT                      COMP-2.
           02 CPU-MIN                     PIC 9999V999.
           02 CPU-MILSEC                  COMP-2.
           02 ELAPSED-MIN                 PIC 9999V999.
           02 ELAPSED-MILSEC              COMP-2.
           02 USERS                       COMP-1.
           02 FROZEN                      COMP-1.
           02 TOTAL-FILES                 COMP-1.
           02 CUR-MEM-AREAS               COMP-1.
           02 MAX-MEM-AREAS               COMP-1.
           02 BUFOV                       COMP-2.
           02 LONGWAIT                    COMP-2.
           02 TABOV                       COMP-1.
           02 DIRTY-READ                  COMP-1.
           02 WDNAV                       COMP-1.
           02 DEADLOCK                    COMP-1.
           02 SERIAL                      COMP-1.
           02 NON-CONC                    COMP-1.
           02 TIMELIMIT                   COMP-2.
           02 IDLE-TIME                   COMP-2.
           02 MAX-TERMS                   COMP-1.
           02 CUR-SIMU                    COMP-2.
           02 FRZ-SIMU                    COMP-1.
           02 COMMON-SIZE                 COMP-2.
           02 PRIVATE-SIZE                COMP-2.
           02 MAX-TX-SIZE                 COMP-2.
           02 HA-TDS                      PIC X.
           02 BROADCAST-SIZE              COMP-1.
           02 BROADCAST-MESS              PIC X(46).
           02 SMLIBS OCCURS 3.
              03 SMLIB_NM                 PIC X(44).
           02 FILLER                      PIC X(100).
