      *> The work area of TIPH2P and TIPP2H. Programs only read it.
           10  PCBUF-AREA.
               15  PCBUF-LENGTH             PIC 9(8) COMP-4 SYNC.
               15  FILLER                   PIC X(2556).
