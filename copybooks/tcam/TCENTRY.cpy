      * For TCOPY and TCHNG. The sequence numbers are the next ones.
      * TRMOPT is the length of the text in TRMOPTION.
       01  TERMINAL-ENTRY.
           05 TRMSTATE             PIC X.
              88 TRM-ACTIVE        VALUE 'A'.
              88 TRM-HELD          VALUE 'H'.
           05 TRMTYPE              PIC X.
           05 FILLER               PIC XX.
           05 TRMINSEQ             PIC S9(4) COMP.
           05 TRMOUTSQ             PIC S9(4) COMP.
           05 TRMALTD              PIC X(8).
           05 FILLER               PIC X.
           05 TRMOPTNO             PIC X.
           05 TRMOPTBL             PIC S9(4) COMP.
           05 TRMOPT               PIC S9(4) COMP.
           05 FILLER               PIC XX.
           05 TRMOPTION            PIC X(255).
