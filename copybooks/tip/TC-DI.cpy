      *> Values for LI-DI-CONTROL, two to a halfword.
           05  TC-DI-1                      PIC 9(4) COMP-4 VALUE 9985.
           05  TC-FILLER1 REDEFINES TC-DI-1.
               10  TC-DI-HOME               PIC X.
               10  TC-DI-PRINT-SPACE1       PIC X.
           05  TC-DI-2                      PIC 9(4) COMP-4 VALUE 515.
           05  TC-FILLER2 REDEFINES TC-DI-2.
               10  TC-DI-PRINT-SPACE2       PIC X.
               10  TC-DI-PRINT-SPACE3       PIC X.
           05  TC-DI-3                      PIC 9(4) COMP-4 VALUE 1029.
           05  TC-FILLER3 REDEFINES TC-DI-3.
               10  TC-DI-PRINT-SPACE4       PIC X.
               10  TC-DI-PRINT-SPACE5       PIC X.
           05  TC-DI-4                      PIC 9(4) COMP-4 VALUE 1543.
           05  TC-FILLER4 REDEFINES TC-DI-4.
               10  TC-DI-PRINT-SPACE6       PIC X.
               10  TC-DI-PRINT-SPACE7       PIC X.
           05  TC-DI-5                      PIC 9(4) COMP-4 VALUE 2057.
           05  TC-FILLER5 REDEFINES TC-DI-5.
               10  TC-DI-PRINT-SPACE8       PIC X.
               10  TC-DI-PRINT-SPACE9       PIC X.
           05  TC-DI-6                      PIC 9(4) COMP-4 VALUE 2576.
           05  TC-FILLER6 REDEFINES TC-DI-6.
               10  TC-DI-PRINT-SPACE10      PIC X.
               10  TC-DI-PRINT-NO-SPACE     PIC X.
