      * The worksheet, which every routine maps in the same way.
       COPY TPSCB.
       COPY TPSMSG.
      * The Terminal Control Record: zeros until it is first used.
       01  PUNTER.
           05 PURSE                PIC 9(6) COMP SYNC RIGHT.
           05 BETS-LAID            PIC 9(6) COMP SYNC RIGHT.
           05 IS-KNOWN             PIC 9(6) COMP SYNC RIGHT.
      * The cell at link word 1. What must outlive an exit is kept
      * here, as Working-Storage belongs to all transactions.
       01  MEETING.
           03 RUNNER OCCURS 5.
              COPY SNAILREC.
           03 SLIP.
              COPY WAGERREC.
           03 CRAWLED              PIC 9(6) COMP SYNC RIGHT OCCURS 5.
           03 N                    PIC 9(6) COMP SYNC RIGHT.
           03 LEADER               PIC 9(6) COMP SYNC RIGHT.
           03 DICE                 PIC 9(6) COMP SYNC RIGHT.
           03 WHOLE-POOL           PIC 9(6) COMP SYNC RIGHT.
           03 ADVICE               PIC 9(6) COMP SYNC RIGHT.
           03 OWN-TERMINAL         PIC 9(6) COMP SYNC RIGHT.
           03 STREAM-ID.
              05 STREAM-KIND       PIC X(6).
              05 STREAM-NO         PIC 9(6).
           03 PRINT-LINE           PIC X(60).
           03 ERRORS.
              05 FILLER            PIC X.
              05 SNAIL-ERROR       PIC X.
              05 STAKE-ERROR       PIC X.
              05 START-ERROR       PIC X.
           03 TYPED.
              05 FILLER            PIC X(4).
              05 TYPED-SNAIL       PIC 9.
              05 TYPED-STAKE       PIC S9(5).
              05 TYPED-START       PIC X.
