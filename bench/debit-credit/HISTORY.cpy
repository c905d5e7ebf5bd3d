           05  HISTORY-RECORD.
               10  HISTORY-SLIP         PIC 9(12).
               10  HISTORY-ACCOUNT      PIC 9(8).
               10  HISTORY-TELLER       PIC 9(4).
               10  HISTORY-BRANCH       PIC 9(4).
               10  HISTORY-AMOUNT       PIC S9(5)V99 COMP-3.
               10  HISTORY-DATE         PIC S9(6) COMP-3.
               10  HISTORY-TIME         PIC S9(6) COMP-3.
               10  FILLER               PIC X(10).
