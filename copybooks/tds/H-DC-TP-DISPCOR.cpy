      * For DISP-COR.
           05 COC-COR-ATTRIB.
              06 COC-COR-ATTRIB-VERSION   PIC X VALUE "1".
              06 COC-COR-TYPE             PIC X.
                 88 COC-TM                VALUE "1".
                 88 COC-XCP1              VALUE "2".
                 88 COC-XCP2              VALUE "3".
                 88 COC-DUMMY             VALUE "4".
              06 COC-COR-ADDRESS.
                 07 COC-SESS-CONTROL      PIC X(4).
                 07 COC-MAILBOX           PIC X(8).
                 07 COC-EXTENSION         PIC X(4).
              06 COC-COR-ATTRIB-STATIC.
                 07 COC-COR-BACKUP        PIC X(12).
                 07 COC-COR-PROFILE       PIC X(6).
              06 COC-COR-ATTRIB-DYNAMIC.
                 07 COC-CNB-OF-POOL       COMP-1.
                 07 COC-MXALCSES          COMP-2.
                 07 COC-CUMALCSES         COMP-2.
                 07 COC-FAILALCSES        COMP-2.
                 07 COC-TXACC             COMP-2.
                 07 COC-TPRACC            COMP-2.
                 07 COC-STATE             PIC X.
