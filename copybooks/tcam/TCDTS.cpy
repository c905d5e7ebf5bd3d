      * For TPDATE. The date is 00YYDDD, and the time is HHMMSSNN,
      * packed with no sign.
       01  DTS-AREA.
           05 DTS-DATE             PIC S9(7) COMP-3.
           05 DTS-TIME             PIC X(4).
           05 DTS-SOURCE           PIC X(8).
