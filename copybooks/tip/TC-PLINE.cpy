      *> A print line. LI-LENGTH counts the five bytes before the data.
           05  PRINT-LINE.
               10  LI-LENGTH                PIC 9(4) COMP-4 SYNC.
               10  FILLER                   PIC XX.
               10  LI-DI-CONTROL            PIC X.
                   88  LI-DI-HOME           VALUE ='27'.
                   88  LI-DI-SPACE1         VALUE ='01'.
                   88  LI-DI-SPACE2         VALUE ='02'.
                   88  LI-DI-SPACE3         VALUE ='03'.
               10  LI-DATA                  PIC X(132).
