           05 WAGER.
              10 WAGER-KEY.
                 15 WAGER-TERMINAL PIC 9(4).
                 15 WAGER-NO       PIC 9(4).
              10 WAGER-SNAIL       PIC 9(4).
              10 WAGER-STAKE       PIC 9(6) COMP SYNC RIGHT.
