      *    COUNTER FILE.  RECORD 'ORDER' HOLDS THE LAST ORDER NUMBER.
               10  COUNTER-NAME            PIC X(8).
               10  COUNTER-VALUE           PIC 9(5).
