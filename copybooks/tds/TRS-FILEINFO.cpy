      * One entry a file, from GET-TDS-STAT.
       01  TRS-FILEINFO.
           02 FILEINFO OCCURS 200.
              03 FILE-TYPE                PIC X.
              03 FILE-NAME                PIC X(8).
              03 FILE-STATE               PIC X.
              03 AFTER-JOURNAL            PIC X.
              03 BEFORE-JOURNAL           PIC X.
              03 SHARE-LEVEL              PIC X.
              03 DEFERRED-UPDATE          PIC X.
              03 SHARE-MODE               PIC X.
              03 ACCESS-MODE              PIC X.
              03 INIT-PMD                 PIC X(2).
              03 CUR-PMD                  PIC X(2).
              03 FILE-INTEGRITY           PIC X.
              03 EFN                      PIC X(44).
              03 FILLER                   PIC X(20).
