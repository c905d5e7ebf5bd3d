      *> Process information block: the first area of a transaction.
           05  PIB-TRID                     PIC X(8).
           05  PIB-UID                      PIC X(8).
           05  PIB-TID                      PIC X(4).
           05  PIB-STATUS                   PIC X.
               88  PIB-GOOD                 VALUE SPACE.
               88  PIB-PROG-ABEND           VALUE 'A'.
               88  PIB-BREAK                VALUE 'B'.
               88  PIB-DUP-AFT-NAME         VALUE 'C'.
               88  PIB-DUP-KEY              VALUE 'D'.
               88  PIB-EOF                  VALUE 'E'.
               88  PIB-IO-ERROR             VALUE 'F'.
               88  PIB-FUNCTION             VALUE 'G'.
               88  PIB-ACTIVE               VALUE 'H'.
               88  PIB-SECURITY             VALUE 'K'.
               88  PIB-LOCKED               VALUE 'L'.
               88  PIB-MSG-AVAIL            VALUE 'M'.
               88  PIB-NO-MEM               VALUE 'M'.
               88  PIB-NOT-FOUND            VALUE 'N'.
               88  PIB-OVERFLOW             VALUE 'O'.
               88  PIB-TIMED-OUT            VALUE 'T'.
               88  PIB-WRONG-MODE           VALUE 'W'.
               88  PIB-NOT-HELD             VALUE 'X'.
               88  PIB-HELD                 VALUE 'Y'.
               88  PIB-FULL                 VALUE 'Z'.
           05  PIB-SYSTEM                   PIC X.
               88  PIB-EOJ-PENDING          VALUE 'E'.
           05  PIB-GROUP-1                  PIC X(8).
           05  PIB-GROUP-2                  PIC X(8).
           05  PIB-DATE                     PIC S9(6) COMP-3.
           05  PIB-TIME                     PIC S9(6) COMP-3.
           05  PIB-JULIAN-DATE.
               10  PIB-YEAR                 PIC 9(2) COMP-4.
               10  PIB-DAY-OF-YEAR          PIC 9(3) COMP-4.
           05  PIB-SITE-NAME                PIC X(12).
           05  PIB-SECURITY-CODE            PIC 9(4) COMP-4.
               88  PIB-TECH-USER            VALUE 1.
               88  PIB-MASTER-USER          VALUE 1 THRU 9.
               88  PIB-SYSTEM-USER          VALUE 10 THRU 19.
               88  PIB-SYSTEM-OR-HIGHER     VALUE 1 THRU 19.
               88  PIB-PROGRAMMER-USER      VALUE 20 THRU 29.
               88  PIB-PROGRAMMER-OR-HIGHER VALUE 1 THRU 29.
               88  PIB-APPLICATION-USER     VALUE 30 THRU 255.
               88  PIB-APPLICATION-OR-HIGHER VALUE 1 THRU 255.
           05  PIB-ACCOUNT-NUMBER           PIC X(4).
           05  PIB-LAST-MCS-NAME            PIC X(8).
           05  PIB-LOCAP                    PIC X(4).
           05  PIB-WAIT-TIME                PIC S9(4) COMP-4.
           05  PIB-DETAIL-STATUS            PIC 9(4) COMP-4.
               88  PIB-DUPS-AHEAD           VALUE 1.
           05  PIB-LOCK-INDICATOR           PIC X.
               88  PIB-ROLLBACK             VALUE 'O'.
               88  PIB-RELEASE              VALUE 'R'.
               88  PIB-HOLD                 VALUE 'H'.
           05  PIB-RPG-UPSI                 PIC X.
           05  PIB-ALT-MCS-ROW              PIC 9(2) COMP-4.
           05  PIB-CDA-I                    PIC 9(6) COMP-4.
           05  PIB-WRK-I                    PIC 9(6) COMP-4.
           05  PIB-LEVEL                    PIC 9(3) COMP-4.
           05  PIB-TERM-TYPE                PIC 9(4) COMP-4.
               88  PIB-U200                 VALUE 0.
               88  PIB-UTS-400              VALUE 1.
               88  PIB-UTS-20               VALUE 2.
               88  PIB-UTS-30               VALUE 3.
               88  PIB-UTS-40               VALUE 4.
               88  PIB-UTS-10               VALUE 5.
               88  PIB-UTS-60               VALUE 6.
               88  PIB-PC                   VALUE 7.
               88  PIB-IBM-3270             VALUE 8.
               88  PIB-BI-SYNC              VALUE 9.
               88  PIB-Q310                 VALUE 10.
               88  PIB-TELETYPE             VALUE 11.
               88  PIB-OFIS-LINK            VALUE 12.
               88  PIB-OFIS-PC              VALUE 13.
               88  PIB-MAPPER-5             VALUE 14.
               88  PIB-MAPPER-6             VALUE 15.
               88  PIB-PC-UTS-30            VALUE 16.
               88  PIB-PC-UTS-60            VALUE 17.
               88  PIB-DOPS                 VALUE 18.
               88  PIB-VIPS                 VALUE 19.
               88  PIB-UNIX                 VALUE 20.
               88  PIB-UTS-20-WKST          VALUE 21.
               88  PIB-SVT-112X             VALUE 22.
               88  PIB-SPECIAL-A            VALUE 23.
               88  PIB-SPECIAL-B            VALUE 24.
           05  PIB-MIRAM-REL-REC-NUM        PIC 9(7) COMP-4.
           05  PIB-CDA-SIZE                 PIC 9(7) COMP-4.
           05  PIB-MCS-SIZE                 PIC 9(7) COMP-4.
           05  PIB-WRK-SIZE                 PIC 9(7) COMP-4.
           05  PIB-CDA-LENGTH               PIC 9(7) COMP-4.
           05  PIB-LANGUAGE                 PIC X.
           05  PIB-WDEL-INDICATOR           PIC X.
               88  PIB-WAIT-DELIVERY        VALUE 'Y'.
               88  PIB-NO-WAIT-DELIVERY     VALUE 'N'.
