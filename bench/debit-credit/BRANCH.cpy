           05  BRANCH-RECORD.
               10  BRANCH-ID            PIC 9(4).
               10  BRANCH-BALANCE       PIC S9(11)V99 COMP-3.
               10  FILLER               PIC X(89).
