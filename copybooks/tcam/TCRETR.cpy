      * Comes before the text of each work unit in a multiple
      * retrieval. In RETR-STATUS, X'01' is set for any but the first
      * part of a message, and X'02' for any but the last.
       01  RETRIEVE-PREFIX.
           05 RETR-SOURCE          PIC S9(4) COMP.
           05 RETR-STATUS          PIC X.
           05 RETR-IN-SEQ          PIC S9(4) COMP.
           05 RETR-OUT-SEQ         PIC S9(4) COMP.
           05 RETR-DEST            PIC S9(4) COMP.
           05 RETR-RESERVES        PIC X.
