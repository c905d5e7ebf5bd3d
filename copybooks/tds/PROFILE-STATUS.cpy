      * The outcome of MDPROF: as a whole, then for each variable.
       01  PROFILE-STATUS.
           02 STATUS-S                    PIC 9.
           02 AUTOLF-S                    PIC 9.
           02 CSET-S                      PIC 9.
           02 EXPDTABS-S                  PIC 9.
           02 INVCHAR-S                   PIC 9.
           02 MAIL-S                      PIC 9.
           02 PL-S                        PIC 9.
           02 PW-S                        PIC 9.
           02 ROLL-S                      PIC 9.
           02 TA-S                        PIC 9.
           02 TABS-S                      PIC 9.
