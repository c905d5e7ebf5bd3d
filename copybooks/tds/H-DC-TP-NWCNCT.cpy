      * For MD-NEWCONNECT: Y allows, N bars, U leaves unchanged.
           05 COC-NEW-CONNECT.
              06 COC-NEW-CONNECT-VERSION  PIC X VALUE "2".
              06 COC-ALLOW-FLAGS.
                 07 COC-XCP2-FG           PIC X VALUE "U".
                 07 COC-TM-FG             PIC X VALUE "U".
                 07 COC-XCP1-FG           PIC X VALUE "U".
                 07 COC-TCPIP-FG          PIC X VALUE "U".
