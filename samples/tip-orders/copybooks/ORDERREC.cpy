      *    ORDER FILE.  KEY 1 IS THE NUMBER, KEY 2 THE CUSTOMER.
               10  ORDER-NO                PIC 9(5).
               10  ORDER-CUST-NO           PIC 9(4).
               10  ORDER-DATE              PIC 9(6).
               10  ORDER-TOTAL             PIC S9(7)V99  COMP-3.
               10  ORDER-LINES             PIC 9.
               10  ORDER-LINE OCCURS 6 TIMES.
                   15  LINE-CODE           PIC X(6).
                   15  LINE-QTY            PIC S9(3)     COMP-3.
                   15  LINE-AMOUNT         PIC S9(7)V99  COMP-3.
