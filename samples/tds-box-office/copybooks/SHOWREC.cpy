       01  SHOW-RECORD.
           02 SHOW-NO               PIC 9.
           02 SHOW-TITLE            PIC X(24).
           02 SHOW-WHEN             PIC X(12).
           02 SHOW-PRICE            PIC 99V99.
      *    SIX ROWS OF TWELVE: "." IS FREE AND "X" IS SOLD.
           02 SHOW-SEATS            PIC X(72).
