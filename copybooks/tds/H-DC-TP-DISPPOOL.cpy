      * For DISP-POOL. Version 2 also fills the table of sessions.
           05 COC-DISP-POOL.
              06 COC-DISP-POOL-VERSION    PIC X VALUE "1".
              06 COC-DISPP-POOL-X2.
                 07 COC-MAX-SES-NB        COMP-1.
                 07 COC-MIN-WIN-SOURCE    COMP-1.
                 07 COC-MIN-WIN-TARGET    COMP-1.
                 07 COC-WIN-AUTO-ACTIV    COMP-1.
                 07 COC-DRAIN-SOURCE      PIC X.
                 07 COC-DRAIN-TARGET      PIC X.
                 07 COC-MAX-SYNCLVL       PIC X.
                 07 COC-CUR-SES-COUNT     COMP-1.
                 07 COC-CUR-WIN-SOURCE    COMP-1.
                 07 COC-CUR-WIN-TARGET    COMP-1.
                 07 COC-TRANS-COUNT       COMP-1.
              06 COC-DISPP-POOL-DUX1.
                 07 COC-CONNECT-COUNT     COMP-1.
                 07 COC-TRANS-COUNT       COMP-1.
                 07 COC-FROZEN-COUNT      COMP-1.
              06 COC-DISPP-POOL-DUX1SES.
                 07 COC-ENTRY-COUNT       COMP-1.
                 07 COC-ENTRY OCCURS 100.
                    08 COC-NAME           PIC X(4).
                    08 COC-STATE          COMP-1.
                    08 COC-RESSTATE       COMP-1.
                    08 COC-CORRESPNAME    PIC X(12).
