           05  TELLER-RECORD.
               10  TELLER-ID            PIC 9(4).
               10  TELLER-BRANCH        PIC 9(4).
               10  TELLER-BALANCE       PIC S9(11)V99 COMP-3.
               10  FILLER               PIC X(85).
