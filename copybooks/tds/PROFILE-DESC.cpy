      * A user's terminal profile, for RDPROF and MDPROF.
           02 PROFILE-DESCRIPTION.
              03 AUTOLF-D                 PIC 9.
              03 CSET-D                   PIC 9.
              03 EXPTABS-D                PIC 9.
              03 INVCHAR-D                PIC X.
              03 MAIL-D                   PIC 9.
              03 PL-D                     PIC 999.
              03 PW-D                     PIC 999.
              03 ROLL-D                   PIC 9.
              03 TA-D                     PIC 9.
              03 TABS-ARRAY-D.
                 04 TABS-D                PIC 999 OCCURS 16.
