      *> What the DMS status sections report.
           03  TF-DMSER-DATA.
               05  CALL-RETURN-DMSER        PIC X(8).
               05  ERROR-STATUS-DMSER       PIC X(4).
               05  RB-ERROR-CODE-DMSER.
                   10  FILLER               PIC XX.
                   10  RB-ERROR-CAUSE-DMSER PIC XX.
               05  ERROR-RECORD-DMSER       PIC X(16).
               05  ERROR-SET-DMSER          PIC X(16).
               05  ERROR-AREA-DMSER         PIC X(16).
               05  RECORD-NAME-DMSER        PIC X(16).
               05  AREA-NAME-DMSER          PIC X(16).
               05  DBKEY-DMSER              PIC 9(7).
               05  DBKEY-LIN-DMSER          PIC S9(3).
               05  DIRECT-DBK-DMSER         PIC 9(7).
               05  DIRECT-DBK-LIN-DMSER     PIC S9(3).
               05  FILLER                   PIC X(4).
               05  ERROR-TEXT-DMSER.
                   10  ERROR-TEXT1-DMSER.
                       15  ERROR-TEXTX-DMSER PIC X.
                       15  FILLER           PIC X(79).
                   10  ERROR-TEXT2-DMSER    PIC X(80).
                   10  ERROR-TEXT3-DMSER    PIC X(80).
