      *> First byte of a field modifier: tab stop, intensity, changed.
           05  FCC-M-TAB-NRM-CHG            PIC X VALUE '0'.
           05  FCC-M-TAB-OFF-CHG            PIC X VALUE '1'.
           05  FCC-M-TAB-LOW-CHG            PIC X VALUE '2'.
           05  FCC-M-TAB-BLK-CHG            PIC X VALUE '3'.
           05  FCC-M-TAB-NRM                PIC X VALUE '4'.
           05  FCC-M-TAB-OFF                PIC X VALUE '5'.
           05  FCC-M-TAB-LOW                PIC X VALUE '6'.
           05  FCC-M-TAB-BLK                PIC X VALUE '7'.
           05  FCC-M-NRM-CHG                PIC X VALUE '8'.
           05  FCC-M-OFF-CHG                PIC X VALUE '9'.
           05  FCC-M-LOW-CHG                PIC X VALUE ':'.
           05  FCC-M-BLK-CHG                PIC X VALUE ';'.
           05  FCC-M-NRM                    PIC X VALUE '<'.
           05  FCC-M-OFF                    PIC X VALUE '='.
           05  FCC-M-LOW                    PIC X VALUE '>'.
           05  FCC-M-BLK                    PIC X VALUE '?'.
      *> Second byte: what may be typed, and right justification.
           05  FCC-N-ANY                    PIC X VALUE '0'.
           05  FCC-N-ALPHA                  PIC X VALUE '1'.
           05  FCC-N-NUMERIC                PIC X VALUE '2'.
           05  FCC-N-PROTECT                PIC X VALUE '3'.
           05  FCC-N-ANY-RIGHT              PIC X VALUE '4'.
           05  FCC-N-ALPHA-RIGHT            PIC X VALUE '5'.
           05  FCC-N-NUMERIC-RIGHT          PIC X VALUE '6'.
      *> Both bytes: change one attribute and keep the others.
           05  FCC-PROTECT                  PIC XX VALUE '.P'.
           05  FCC-UNPROTECT                PIC XX VALUE '.U'.
           05  FCC-BLINK                    PIC XX VALUE '.B'.
