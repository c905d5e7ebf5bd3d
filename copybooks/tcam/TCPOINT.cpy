      * For POINT: the message that the next READ retrieves.
       01  POINT-BLOCK.
           05 POINT-NAME           PIC X(8).
           05 POINT-TYPE           PIC X.
              88 POINT-BY-INPUT    VALUE 'I'.
              88 POINT-BY-OUTPUT   VALUE 'O'.
              88 POINT-SENT-ONLY   VALUE 'S'.
              88 POINT-END         VALUE SPACE.
           05 POINT-SEQ            PIC S9(4) COMP.
