      * THE DATA OF SCREEN FORMAT PT010.
           05  S-PART          PIC X(6).
           05  S-ISSUE         PIC 9(4).
           05  S-NAME          PIC X(20).
           05  S-PRICE         PIC 9(5)V99.
           05  S-ON-HAND       PIC S9(6).
