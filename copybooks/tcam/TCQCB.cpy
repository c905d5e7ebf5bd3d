      * For QCOPY: a master queue control block, and one priority
      * level, which is all zeros.
       01  QUEUE-BLOCK.
           05 QCB-NAME             PIC X(8).
           05 QCB-COUNT            PIC S9(8) COMP.
           05 QCB-STATE            PIC X.
           05 FILLER               PIC X(27).
           05 FILLER               PIC X(28).
