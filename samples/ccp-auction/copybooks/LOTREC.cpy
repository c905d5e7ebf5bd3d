       01  LOT.
           05 LOT-NO PIC 99.
           05 LOT-TITLE PIC X(36).
           05 LOT-NOTE PIC X(64).
           05 LOT-OPENING PIC 9(4).
      *    THE COLONEL, WHO BIDS BY TELEPHONE, GOES NO HIGHER.
           05 LOT-RIVAL-LIMIT PIC 9(4).
      *    THESE TWO ARE TOLD ONLY AFTER THE HAMMER.
           05 LOT-WORTH PIC 9(4).
           05 LOT-VERDICT PIC X(56).
           05 LOT-BUYER PIC X(11).
              88 LOT-UNSOLD VALUE SPACES.
           05 LOT-PRICE PIC 9(4).
