      * Money is in pence. CROWD is what the village always puts on,
      * and STAKED what the terminals have added for the next race.
           05 SNAIL.
              10 SNAIL-NO          PIC 9.
              10 SNAIL-NAME        PIC X(19).
              10 SNAIL-PACE        PIC 9(6) COMP SYNC RIGHT.
              10 SNAIL-RUNS        PIC 9(6) COMP SYNC RIGHT.
              10 SNAIL-WINS        PIC 9(6) COMP SYNC RIGHT.
              10 SNAIL-CROWD       PIC 9(6) COMP SYNC RIGHT.
              10 SNAIL-STAKED      PIC 9(6) COMP SYNC RIGHT.
