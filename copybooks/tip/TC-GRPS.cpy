      *> The argument of TIPGRPS and TIPGRPST.
           05  GRPS.
               10  GRPS-MAX                 PIC 99 COMP SYNC.
               10  GRPS-ACTUAL              PIC 99 COMP SYNC.
               10  GRPS-NAMES.
                   15  GRPS-NAME            PIC X(8) OCCURS 16.
