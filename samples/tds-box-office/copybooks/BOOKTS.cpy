      * WHAT THE TPRS OF THE BOOK TRANSACTION PASS TO EACH OTHER.
       01  TRANSACTION-STORAGE.
           02 TS-SHOW               PIC 9.
           02 TS-SCREEN             PIC X.
              88 TS-NO-FORM-YET     VALUE "N".
              88 TS-WINDOW-OPEN     VALUE "W".
              88 TS-PLAN-ON-TOP     VALUE "P".
           02 TS-FIELD              PIC 9.
              88 TS-ORDER-DONE      VALUE 0.
           02 TS-MESSAGE            PIC X(60).
           02 TS-ROW                PIC X.
           02 TS-SEAT               PIC 99.
           02 TS-COUNT              PIC 99.
           02 TS-NAME               PIC X(20).
           02 TS-PLACE              PIC 99.
