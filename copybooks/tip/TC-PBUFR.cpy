      *> The work area of TIPPRINT. Programs only read it.
           05  TIPPRINT-BUF.
               10  FILLER                   PIC 9(8) COMP-4 SYNC.
               10  FILLER                   PIC X(2556).
           05  TIPPRINT-BUFFER REDEFINES TIPPRINT-BUF.
               10  BU-PAGE-LENGTH           PIC 9(4) COMP-4 SYNC.
               10  BU-ICAM-STATUS           PIC X.
               10  FILLER                   PIC X(2557).
