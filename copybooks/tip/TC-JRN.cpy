      *> A journal record. JRN-REC-LEN counts the 56-byte prefix too;
      *> TIPJRNGT sets it to zero after the last record.
           05  JRN-RECORD.
               10  JRN-PREFIX.
                   15  JRN-REC-LEN          PIC 9(4) COMP-4 SYNC.
                   15  FILLER               PIC X(2).
                   15  JRN-REC-TYPE         PIC X(4).
                       88  JRN-AFTR         VALUE 'AFTR'.
                       88  JRN-BEFR         VALUE 'BEFR'.
                       88  JRN-CKPT         VALUE 'CKPT'.
                       88  JRN-DELT         VALUE 'DELT'.
                       88  JRN-LGOF         VALUE 'LGOF'.
                       88  JRN-LGON         VALUE 'LGON'.
                       88  JRN-NEW          VALUE 'NEW '.
                       88  JRN-PREN         VALUE 'PREN'.
                       88  JRN-PRST         VALUE 'PRST'.
                       88  JRN-STAT         VALUE 'STAT'.
                       88  JRN-TREN         VALUE 'TREN'.
                       88  JRN-USER         VALUE 'USER'.
                   15  JRN-UID              PIC X(8).
                   15  JRN-TRID             PIC X(8).
                   15  JRN-LFD              PIC X(8).
                   15  JRN-LFN REDEFINES JRN-LFD PIC X(8).
                   15  JRN-DATE             PIC 9(6) COMP-3.
                   15  JRN-TIME             PIC 9(6) COMP-3.
                   15  JRN-TID              PIC X(4).
                   15  JRN-DIRECT-BLK-NO    PIC 9(8) COMP-4.
                   15  JRN-ACCT             PIC X(4).
                   15  JRN-ROLLBACK         PIC X(4).
                       88  JRN-RLBK         VALUE 'RLBK'.
               10  JRN-DATA.
                   15  FILLER               PIC X(4092).
                   15  FILLER               PIC X(4092).
               10  JRN-STAT-REC REDEFINES JRN-DATA.
                   15  JRN-STAT-MSG-IN      PIC 9(8) COMP-4.
                   15  JRN-STAT-MSG-OUT     PIC 9(8) COMP-4.
                   15  JRN-STAT-LEN-IN      PIC 9(8) COMP-4.
                   15  JRN-STAT-LEN-OUT     PIC 9(8) COMP-4.
                   15  FILLER               PIC 9(8) COMP-4.
                   15  JRN-STAT-CAT-REQ     PIC 9(8) COMP-4.
                   15  JRN-STAT-LOADM-REQ   PIC 9(8) COMP-4.
                   15  JRN-STAT-LOADM-ACT   PIC 9(8) COMP-4.
                   15  JRN-STAT-TOT-RESP    PIC 9(8) COMP-4.
                   15  JRN-STAT-TOT-SCHED   PIC 9(8) COMP-4.
                   15  JRN-STAT-TOT-COMM    PIC 9(8) COMP-4.
                   15  FILLER               PIC 9(8) COMP-4.
                   15  JRN-STAT-CAT-ACT     PIC 9(8) COMP-4.
                   15  JRN-STAT-MCS-ACT     PIC 9(8) COMP-4.
                   15  JRN-STAT-DYN-ACT     PIC 9(8) COMP-4.
                   15  JRN-STAT-ALL-BUSY    PIC 9(8) COMP-4.
                   15  JRN-STAT-MCS-REQ     PIC 9(8) COMP-4.
                   15  JRN-STAT-TOT-IO      PIC 9(8) COMP-4.
                   15  JRN-STAT-TOT-BUSY    PIC 9(8) COMP-4.
                   15  JRN-STAT-BUSY-10     PIC 9(8) COMP-4.
                   15  JRN-STAT-BUSY-15     PIC 9(8) COMP-4.
                   15  JRN-STAT-BUSY-20     PIC 9(8) COMP-4.
                   15  JRN-STAT-DBMS-IO     PIC 9(8) COMP-4.
                   15  JRN-STAT-DBMS-IMP    PIC 9(8) COMP-4.
                   15  JRN-STAT-MAX-B4      PIC 9(8) COMP-4.
                   15  JRN-STAT-PRNTR-IO    PIC 9(8) COMP-4.
                   15  JRN-STAT-BLK-ACT     PIC 9(8) COMP-4.
                   15  JRN-STAT-JRN-ACT     PIC 9(8) COMP-4.
                   15  JRN-STAT-B4-ACT      PIC 9(8) COMP-4.
                   15  JRN-STAT-RESERVED    PIC 9(8) COMP-4.
                   15  FILLER               PIC X(3972).
                   15  FILLER               PIC X(4092).
               10  JRN-LGOF-REC REDEFINES JRN-DATA.
                   15  FILLER               PIC X(2).
                   15  JRN-LGOF-LGON-HH     PIC 9(2) COMP-3.
                   15  JRN-LGOF-LGON-MM     PIC 9(2) COMP-3.
                   15  JRN-LGOF-LGON-SS     PIC 9(2) COMP-3.
                   15  JRN-LGOF-WALL-MSEC   PIC 9(8) COMP-4.
                   15  JRN-LGOF-I-O         PIC 9(8) COMP-4.
                   15  JRN-LGOF-MSGIN       PIC 9(4) COMP-4.
                   15  JRN-LGOF-MSGOUT      PIC 9(4) COMP-4.
                   15  JRN-LGOF-LGON-DATE   PIC 9(6) COMP-3.
                   15  JRN-LGOF-LGON-TIME   PIC 9(6) COMP-3.
                   15  JRN-LGOF-DATE        PIC 9(6) COMP-3.
                   15  JRN-LGOF-TIME        PIC 9(6) COMP-3.
                   15  JRN-LGOF-AVG-RESP    PIC 9(8) COMP-4.
                   15  FILLER               PIC X(4052).
                   15  FILLER               PIC X(4092).
               10  JRN-LGON-REC REDEFINES JRN-DATA.
                   15  FILLER               PIC X(20).
                   15  JRN-LGON-DATE        PIC 9(6) COMP-3.
                   15  JRN-LGON-TIME        PIC 9(6) COMP-3.
                   15  FILLER               PIC X(4064).
                   15  FILLER               PIC X(4092).
               10  JRN-CKPT-REC REDEFINES JRN-DATA.
                   15  JRN-CKPT-ELT-NAME    PIC X(8).
                   15  JRN-CKPT-ELT-TYPE    PIC X.
                   15  JRN-CKPT-ACCESS      PIC X.
                       88  JRN-CKPT-READ    VALUE 'R'.
                       88  JRN-CKPT-WRITE   VALUE 'W'.
                   15  FILLER               PIC X(4082).
                   15  FILLER               PIC X(4092).
