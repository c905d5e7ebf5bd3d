      * The Message Area: input arrives here, and TPSCSD sends from it.
       01  TPS-MESSAGE-AREA.
           02 TPS-MESSAGE-COUNT           PIC 9(6) COMP SYNC RIGHT.
           02 TPS-MESSAGE-TEXT            PIC X(2048).
