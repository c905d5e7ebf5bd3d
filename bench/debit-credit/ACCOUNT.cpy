           05  ACCOUNT-RECORD.
               10  ACCOUNT-ID           PIC 9(8).
               10  ACCOUNT-BALANCE      PIC S9(11)V99 COMP-3.
               10  FILLER               PIC X(85).
