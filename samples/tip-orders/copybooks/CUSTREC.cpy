      *    CUSTOMER FILE.  KEY 1 IS THE NUMBER, KEY 2 THE NAME.
               10  CUST-NO                 PIC 9(4).
               10  CUST-NAME               PIC X(28).
               10  CUST-BERTH              PIC X(28).
               10  CUST-PORT               PIC X(16).
               10  CUST-LIMIT              PIC S9(5)V99  COMP-3.
               10  CUST-BALANCE            PIC S9(5)V99  COMP-3.
