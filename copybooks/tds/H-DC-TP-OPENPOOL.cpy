      * For OPEN-POOL.
           05 COC-OPEN-POOL.
              06 COC-OPEN-POOL-VERSION    PIC X VALUE "1".
              06 COC-OPEN-POOL-X2.
                 07 COC-MAX-SES-NB        COMP-1.
                 07 COC-MIN-WIN-SOURCE    COMP-1.
                 07 COC-MIN-WIN-TARGET    COMP-1.
                 07 COC-OPENED-POOL-NB    COMP-1.
              06 COC-OPEN-POOL-X1.
                 07 COC-ACTIV-SES-NB      COMP-1.
