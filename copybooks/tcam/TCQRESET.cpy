      * For QRESET: the first message that is to be sent again.
       01  QRESET-BLOCK.
           05 QRESET-NAME          PIC X(8).
           05 QRESET-SEQ           PIC S9(4) COMP.
