       01  WIND-RECORD.
           05 WIND-AREA            PIC X(10).
           05 WIND-FORCE           PIC 99.
           05 WIND-STATION         PIC X(8).
