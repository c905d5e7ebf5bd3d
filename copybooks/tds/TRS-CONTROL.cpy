      * Says which blocks follow it in a call of GET-TDS-STAT.
       01  TRS-CONTROL.
           02 TRS-STATUS                  COMP-1 VALUE 0.
           02 TRS-SUB-STATUS              COMP-1 VALUE 0.
           02 NB-GBLK                     COMP-1 VALUE 1.
           02 NB-UBLK                     COMP-1 VALUE 0.
           02 NB-UENT                     COMP-1 VALUE 0.
           02 SELECT-USERS                PIC X(12) VALUE SPACES.
           02 MAX-USERS                   COMP-1 VALUE 200.
           02 NB-USERS                    COMP-1 VALUE 0.
           02 NB-FBLK                     COMP-1 VALUE 0.
           02 NB-FENT                     COMP-1 VALUE 0.
           02 SELECT-FILES                PIC X(8) VALUE SPACES.
           02 MAX-FILES                   COMP-1 VALUE 500.
           02 NB-FILES                    COMP-1 VALUE 0.
