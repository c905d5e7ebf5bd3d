      *> The packet for TIPTERM input. The data follows the COPY.
           05  DCIO-INP-PKT.
               10  FILLER                   PIC 9(8) COMP SYNC.
               10  FILLER                   PIC X(20).
           05  DCIO-INP-PKTR                REDEFINES DCIO-INP-PKT.
               10  DCIO-INP-STATUS          PIC X.
                   88  DCIO-INP-GOOD        VALUE SPACE.
                   88  DCIO-INP-NOT-AVAIL   VALUE 'E'.
                   88  DCIO-INP-TRUNC       VALUE 'E'.
                   88  DCIO-INP-FKEY        VALUE 'F'.
               10  FILLER                   PIC X.
               10  DCIO-INP-BUF-LEN         PIC 9(4) COMP SYNC.
               10  DCIO-INP-COUNT           PIC 9(4) COMP SYNC.
               10  FILLER                   PIC X(2).
               10  DCIO-INP-TERM-ID         PIC X(4).
               10  FILLER                   PIC X(12).
           05  DCIO-INP-DATA.
