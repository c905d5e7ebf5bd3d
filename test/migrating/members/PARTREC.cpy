      * THE PARTS MASTER, 34 BYTES.
           10  PART-NO         PIC X(6).
           10  PART-NAME       PIC X(20).
           10  PART-PRICE      PIC S9(5)V99 COMP-3.
           10  PART-ON-HAND    PIC S9(7)    COMP-3.
