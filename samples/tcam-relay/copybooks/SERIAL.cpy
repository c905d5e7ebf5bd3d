       01  SERIAL-RECORD.
           05 SERIAL-STATION       PIC X(8).
           05 SERIAL-LAST          PIC 9(4).
