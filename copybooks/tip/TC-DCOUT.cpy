      *> The packet for TIPTERM output. The data follows the COPY.
           05  DCIO-OUT-PKT.
               10  FILLER                   PIC 9(8) COMP SYNC.
               10  FILLER                   PIC X(16).
           05  DCIO-OUT-PKTR                REDEFINES DCIO-OUT-PKT.
               10  DCIO-OUT-STATUS          PIC X.
                   88  DCIO-OUT-GOOD        VALUE SPACE.
                   88  DCIO-OUT-LINE-DOWN   VALUE 'B'.
                   88  DCIO-OUT-TERM-DOWN   VALUE 'C'.
                   88  DCIO-OUT-INV-DEST    VALUE 'D'.
                   88  DCIO-OUT-NO-BUF      VALUE 'E'.
                   88  DCIO-OUT-IO-ERR      VALUE 'F'.
                   88  DCIO-OUT-INVALID-LEN VALUE 'G'.
                   88  DCIO-OUT-NOT-CONN    VALUE 'N'.
                   88  DCIO-OUT-AUX-DOWN    VALUE '0'.
                   88  DCIO-OUT-NOT-OP      VALUE '1'.
                   88  DCIO-OUT-PAPER-OUT   VALUE '2'.
                   88  DCIO-OUT-EOF         VALUE '3'.
                   88  DCIO-OUT-NO-RESP     VALUE '4'.
               10  FILLER                   PIC X(7).
               10  DCIO-OUT-TERM-ID         PIC X(4).
               10  FILLER                   PIC X(4).
               10  DCIO-OUT-AUX-FLD         PIC 9(4) COMP SYNC.
               10  DCIO-OUT-AUXR            REDEFINES DCIO-OUT-AUX-FLD.
                   15  DCIO-OUT-AUX-FUNC    PIC X.
                   15  DCIO-OUT-AUX-DVC     PIC X.
               10  DCIO-OUT-COUNT           PIC 9(4) COMP SYNC.
           05  DCIO-OUT-DATA.
