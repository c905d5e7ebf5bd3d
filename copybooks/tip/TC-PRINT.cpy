      *> The options that TIPPRINT takes with FCS-OPEN.
           10  PRINT-BUF-LEN                PIC 9(4) COMP-4 SYNC.
           10  PRINT-PAG-LEN                PIC 9(4) COMP-4 SYNC.
           10  PRINT-ERR-TERM               PIC X(4).
           10  PRINT-TOP-OF-FORM            PIC X.
           10  PRINT-LINE-FEED              PIC X.
           10  PRINT-NOW-PRINTING           PIC X.
           10  PRINT-UPPER-CASE             PIC X.
           10  PRINT-RESERVED               PIC X.
           10  PRINT-VFB-INFO               PIC X.
           10  PRINT-FULL-FILE-INFO         PIC X.
           10  PRINT-TITLE                  PIC X.
           10  PRINT-SUBJECT                PIC X(20).
           10  PRINT-FULL-FILE-NAME         PIC X(20).
           10  PRINT-SPERRYLINK-FILE-NAME
                   REDEFINES PRINT-FULL-FILE-NAME.
               15  PRINT-DRAWER             PIC X(8).
               15  PRINT-FOLDER             PIC X(12).
           10  PRINT-MS-DOS-FILE-NAME REDEFINES PRINT-FULL-FILE-NAME.
               15  PRINT-MS-DOS-DRIVE       PIC X.
               15  PRINT-MS-DOS-FILE        PIC X(16).
               15  PRINT-MS-DOS-EXTENSION   PIC X(3).
           10  PRINT-VFB-CHANNEL            PIC 9(4) COMP-4 OCCURS 15.
