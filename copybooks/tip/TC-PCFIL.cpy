      *> The PC file that TIPH2P writes or TIPP2H reads.
           10  PCFIL-DRIVE                  PIC X.
           10  PCFIL-FILE-NAME              PIC X(8).
           10  PCFIL-EXTENSION              PIC X(3).
           10  FILLER                       PIC X(4).
           10  PCFIL-STATUS                 PIC X.
           10  PCFIL-ACKNOWLEDGE            PIC X(4).
