       01  BOOKING-RECORD.
           02 BOOKING-NO            PIC 9(4).
           02 BOOKING-SHOW          PIC 9.
           02 BOOKING-ROW           PIC X.
           02 BOOKING-SEAT          PIC 99.
           02 BOOKING-COUNT         PIC 99.
           02 BOOKING-NAME          PIC X(20).
           02 BOOKING-TOTAL         PIC 9(4)V99.
