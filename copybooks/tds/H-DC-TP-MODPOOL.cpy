      * For MODIFY-POOL. COC-SES-NB is a change, not a total.
           05 COC-MOD-POOL.
              06 COC-MOD-POOL-VERSION     PIC X VALUE "1".
              06 COC-MOD-POOL-X2.
                 07 COC-MOD-FLAGS-X2.
                    08 COC-MAX-SES-NB-FG  PIC X.
                    08 COC-WIN-SOURCE-FG  PIC X.
                    08 COC-WIN-TARGET-FG  PIC X.
                    08 COC-AUTO-ACTIV-FG  PIC X.
                    08 COC-FILLER         PIC X(12).
                 07 COC-MOD-VAL-X2.
                    08 COC-MAX-SES-NB     COMP-1.
                    08 COC-MIN-WIN-SOURCE COMP-1.
                    08 COC-MIN-WIN-TARGET COMP-1.
                    08 COC-WIN-AUTO-ACTIV COMP-1.
                    08 COC-FILLER         PIC X(14).
              06 COC-MOD-POOL-DUX1.
                 07 COC-MOD-FLAGS-DUX1.
                    08 COC-SES-NB-FG      PIC X.
                    08 COC-FILLER         PIC X(15).
                 07 COC-MOD-VAL-DUX1.
                    08 COC-SES-NB         COMP-1.
                    08 COC-FILLER         PIC X(20).
