      * For DISP-SESLIMIT.
           05 COC-TDS-LIMIT.
              06 COC-TDS-LIMIT-VERSION    PIC X VALUE "1".
              06 COC-MXNB-OF-TMSES        COMP-1.
              06 COC-MXNB-OF-XCP1SES      COMP-1.
              06 COC-MXNB-OF-XCP2SES      COMP-1.
              06 COC-CNB-OF-TMSES         COMP-1.
              06 COC-CNB-OF-XCP1SES       COMP-1.
              06 COC-CNB-OF-XCP2SES       COMP-1.
