      *> The options that TIPH2P and TIPP2H take with FCS-OPEN.
           10  PCINF-BUF-LEN                PIC 9(4) COMP-4 SYNC.
           10  PCINF-ERR-TERM               PIC X(4).
           10  PCINF-INDEX                  PIC X.
           10  PCINF-OPTIONS                PIC X(8).
           10  PCINF-SEPARATOR              PIC X(2).
           10  PCINF-END-OF-FILE.
               15  PCINF-PROMPT             PIC X(2).
               15  PCINF-MAX-REC-LEN        PIC 9(4).
               15  FILLER                   PIC X(10).
           10  PCINF-CONTROL-CODE           PIC X.
               88  PCINF-SPACE-SUPR         VALUE ' '.
               88  PCINF-NO-SUPR            VALUE 'N'.
               88  PCINF-HEX-WITH-SS        VALUE 'B'.
               88  PCINF-HEX-WOUT-SS        VALUE 'H'.
               88  PCINF-TRANSLATE          VALUE 'T'.
           10  FILLER                       PIC X(10).
           10  PCINF-COMMENTS               PIC X(60).
           10  PCINF-COMPRESS               PIC X.
           10  PCINF-RESERVED               PIC X(23).
