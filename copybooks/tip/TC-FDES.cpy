      *> File descriptor: which file an open is for, and how it is used.
           05  FDES-USER-ID                 PIC X(8).
           05  FDES-CATALOG                 PIC X(8).
           05  FDES-FILE-NAME               PIC X(8).
           05  FDES-PASSWORD                PIC X(8).
           05  FDES-FCS-CLASS               PIC X.
           05  FDES-FCS-TYPE                PIC X.
           05  FDES-FCS-PERM                PIC X.
           05  FDES-FCS-LOCK                PIC X.
      *> Library elements only.
           05  FDES-ELEMENT                 PIC X(8).
           05  FDES-COMMENTS                PIC X(30).
           05  FDES-DATE                    PIC X(8).
           05  FDES-TIME                    PIC X(5).
