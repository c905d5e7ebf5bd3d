      * What TDS and a TPR tell each other: the first USING item.
       01  TDS-STORAGE.
           02 SYMBOLIC-QUEUE              PIC X(12).
           02 PRIOR-TPR                   PIC X(12).
           02 CURRENT-TPR                 PIC X(12).
           02 NEXT-TPR                    PIC X(12).
           02 ON-ABORT-TPR                PIC X(12).
           02 ABORT-CODE                  COMP-1.
           02 USER-ID                     PIC X(8).
           02 TX-MODE                     PIC 9.
           02 RESTART-STATUS              PIC 9.
           02 TRANSACTION-SERIAL-NUMBER   COMP-2.
           02 TPR-SERIAL-NUMBER           COMP-1.
           02 WAIT-TIME                   COMP-1.
           02 ABORT-ICC                   PIC X(8).
           02 RESTART-CODE                PIC X.
           02 USER-FULLNAME               PIC X(12).
           02 NO-RESTART                  PIC X.
           02 REST-CVSTAT                 PIC X.
           02 RESTART-INFO                PIC X.
           02 LAST-TPRNAME                PIC X(12).
           02 EXCP-CLASS-TYPE             PIC X(4).
           02 LNODENAME                   PIC X(4).
           02 WATCH-TIME                  COMP-1.
