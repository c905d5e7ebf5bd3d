      *> The packet for screen formats. The fields of a format follow
      *> the COPY, under MCS-DATA.
           02  MCS-NAME                     PIC X(8).
           02  MCS-TERM                     PIC X(4).
           02  MCS-FUNCTION                 PIC X.
               88  MCS-RECEIVE-ALL          VALUE 'A'.
               88  MCS-DATA-ONLY            VALUE 'D'.
               88  MCS-UNSOLICITED          VALUE 'M'.
               88  MCS-SCREEN-PRINT         VALUE 'P'.
               88  MCS-REFRESH              VALUE 'R'.
               88  MCS-SHORT-XMIT           VALUE 'S'.
           02  MCS-HOLD                     PIC X.
               88  MCS-KEYBOARD-LOCK        VALUE 'L'.
           02  MCS-SIZE                     PIC S9(4) COMP-4 SYNC.
           02  MCS-STATUS                   PIC X.
               88  MCS-GOOD                 VALUE SPACE.
               88  MCS-XMIT                 VALUE SPACE.
               88  MCS-MSG-WAIT             VALUE '0'.
               88  MCS-FKEY1                VALUE '1'.
               88  MCS-FKEY2                VALUE '2'.
               88  MCS-FKEY3                VALUE '3'.
               88  MCS-FKEY4                VALUE '4'.
               88  MCS-FKEY5                VALUE '5'.
               88  MCS-FKEY6                VALUE '6'.
               88  MCS-FKEY7                VALUE '7'.
               88  MCS-FKEY8                VALUE '8'.
               88  MCS-FKEY9                VALUE '9'.
               88  MCS-FKEY10               VALUE 'A'.
               88  MCS-FKEY11               VALUE 'B'.
               88  MCS-FKEY12               VALUE 'C'.
               88  MCS-FKEY13               VALUE 'D'.
               88  MCS-FKEY14               VALUE 'E'.
               88  MCS-FKEY15               VALUE 'F'.
               88  MCS-FKEY16               VALUE 'G'.
               88  MCS-FKEY17               VALUE 'H'.
               88  MCS-FKEY18               VALUE 'I'.
               88  MCS-FKEY19               VALUE 'J'.
               88  MCS-FKEY20               VALUE 'K'.
               88  MCS-FKEY21               VALUE 'L'.
               88  MCS-FKEY22               VALUE 'M'.
               88  MCS-FPOC                 VALUE 'N'.
               88  MCS-F-REBUILD            VALUE '1' '5' 'N'.
               88  MCS-F-NEXT               VALUE '2' '6'.
               88  MCS-F-UPDATE             VALUE '4' '8'.
           02  MCS-FILLER                   PIC X.
               88  MCS-UNDERLINE            VALUE '_'.
               88  MCS-ASTERISK             VALUE '*'.
           02  MCS-COUNT                    PIC S9(4) COMP-4 SYNC.
           02  MCS-DATA.
