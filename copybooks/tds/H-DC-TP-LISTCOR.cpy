      * For LIST-COR. Copy it REPLACING MAX-COR-NB BY a number.
           05 COC-LIST-COR.
              06 COC-LIST-COR-VERSION     PIC X VALUE "1".
              06 COC-C-INDEX              COMP-1.
              06 COC-C-LIST-MAX-SIZE      COMP-1.
              06 COC-C-ACTUAL-LIST-SIZE   COMP-1.
              06 COC-C-TOTAL-LIST-SIZE    COMP-1.
              06 COC-COR-LIST OCCURS 1 TO MAX-COR-NB TIMES
                    DEPENDING ON COC-C-LIST-MAX-SIZE.
                 07 COC-COR-NAME          PIC X(12).
                 07 COC-COR-STATE         PIC X.
