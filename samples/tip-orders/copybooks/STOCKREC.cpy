      *    STOCK FILE.  KEY 1 IS THE CODE.
               10  STOCK-CODE              PIC X(6).
               10  STOCK-DESC              PIC X(30).
               10  STOCK-PRICE             PIC S9(3)V99  COMP-3.
               10  STOCK-ON-HAND           PIC S9(4)     COMP-4.
               10  STOCK-MINIMUM           PIC S9(4)     COMP-4.
               10  STOCK-DELIVERY          PIC S9(4)     COMP-4.
