      *    DATA OF THE ORDER ENTRY SCREEN.  FOLLOWS TC-MCS.
           05  S-CUST-NO                   PIC 9(4).
           05  S-CUST-NAME                 PIC X(28).
           05  S-CREDIT                    PIC S9(5)V99.
           05  S-LINE OCCURS 6 TIMES.
               10  S-CODE                  PIC X(6).
               10  S-QTY                   PIC 9(3).
               10  S-DETAIL.
                   15  S-DESC              PIC X(30).
                   15  S-ON-HAND           PIC 9(4).
                   15  S-PRICE             PIC 9(3)V99.
                   15  S-AMOUNT            PIC 9(7)V99.
           05  S-TOTAL                     PIC 9(7)V99.
           05  S-NOTE                      PIC X(76).
