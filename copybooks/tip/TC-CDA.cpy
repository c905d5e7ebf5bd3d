      *> The continuity data area as the command line fills it in.
           05  CDA-PARAMETERS.
               10  CDA-PARAM                PIC X(8) OCCURS 8.
           05  CDA-PARAMETERS-9             REDEFINES CDA-PARAMETERS.
               10  CDA-PARAM-9              PIC 9(8) OCCURS 8.
           05  CDA-OPTIONS.
               10  CDA-OPTION               PIC X OCCURS 8.
           05  CDA-OPTIONS-9                REDEFINES CDA-OPTIONS.
               10  CDA-OPTION-9             PIC 9 OCCURS 8.
           05  CDA-TEXT                     PIC X(80).
