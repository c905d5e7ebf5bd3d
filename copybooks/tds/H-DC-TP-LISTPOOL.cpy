      * For LIST-POOL. Copy it REPLACING MAX-POOL-NB BY a number.
           05 COC-LIST-POOL.
              06 COC-LIST-POOL-VERSION    PIC X VALUE "1".
              06 COC-P-INDEX              COMP-1.
              06 COC-P-LIST-MAX-SIZE      COMP-1.
              06 COC-P-ACTUAL-LIST-SIZE   COMP-1.
              06 COC-P-TOTAL-LIST-SIZE    COMP-1.
              06 COC-POOL-LIST OCCURS 1 TO MAX-POOL-NB TIMES
                    DEPENDING ON COC-P-LIST-MAX-SIZE.
                 07 COC-POOL-NAME         PIC X(8).
                 07 COC-POOL-STATE        PIC X.
