      * The Control Block. Its layout and the reply codes are cobmon's
      * reconstruction: the part of the manual that had them is lost.
       01  TPS-CONTROL-BLOCK.
           02 TPS-RE-ENTRY                PIC 9(6) COMP SYNC RIGHT.
           02 TPS-REPLY                   PIC 9(6) COMP SYNC RIGHT.
              88 TPS-DONE                 VALUE 0.
              88 TPS-NOT-FOUND            VALUE 1.
              88 TPS-ALREADY-PRESENT      VALUE 2.
              88 TPS-END-OF-FILE          VALUE 3.
              88 TPS-FILE-CLOSED          VALUE 4.
              88 TPS-FILE-OPEN            VALUE 5.
              88 TPS-LOCK-NOT-HELD        VALUE 6.
              88 TPS-WRONG-CALL           VALUE 7.
              88 TPS-WRONG-STATE          VALUE 8.
              88 TPS-NOT-PERMITTED        VALUE 9.
      * After validation: zero, or 1000 plus the number of errors.
           02 TPS-REPLY-CODE REDEFINES TPS-REPLY
                                          PIC 9(4).
           02 TPS-TERMINAL                PIC 9(6) COMP SYNC RIGHT.
           02 TPS-SERIAL                  PIC 9(6) COMP SYNC RIGHT.
           02 TPS-REQUEST                 PIC 9(6) COMP SYNC RIGHT.
           02 TPS-MESSAGE-TYPE            PIC X(4).
           02 TPS-LBN                     PIC 9(6) COMP SYNC RIGHT.
           02 FILLER                      PIC X(36).
