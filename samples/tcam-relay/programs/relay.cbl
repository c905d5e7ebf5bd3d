      * TO NAME[,NAME...] TEXT: numbers a signal, sends it to up to
      * four stations or lists and to the logbook, and tells its sender
      * what became of it.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. RELAY.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT SERIALS ASSIGN TO DA-I-SERIALS
               ORGANIZATION IS INDEXED ACCESS MODE IS RANDOM
               RECORD KEY IS SERIAL-STATION.
       DATA DIVISION.
       FILE SECTION.
       FD  SERIALS LABEL RECORDS ARE STANDARD.
           COPY SERIAL.
       WORKING-STORAGE SECTION.
       01  SIGNAL                  PIC X(200).
       01  TEXT-AT                 PIC 999.
       01  CODE-WORD               PIC X(8).
       01  ADDRESSES               PIC X(80).
       01  ADDRESS-COUNT           PIC 9.
       01  N                       PIC 9.
       01  OUTCOMES.
           05 OUTCOME OCCURS 4 TIMES.
              10 OUTCOME-NAME      PIC X(12).
              10 OUTCOME-KEY       PIC X.
       01  HEADING-LINE.
           05 FILLER               PIC X(5) VALUE 'FROM '.
           05 HEADING-STATION      PIC X(8).
           05 FILLER               PIC X(4) VALUE ' NR '.
           05 HEADING-SERIAL       PIC 9(4).
           05 FILLER               PIC X(4) VALUE ' AT '.
           05 HEADING-TIME         PIC X(4).
       01  NOTE-LINE               PIC X(60).
       01  VERDICT                 PIC X(20).
       COMMUNICATION SECTION.
           COPY CDS.
       PROCEDURE DIVISION.
       MAIN-LINE.
           OPEN I-O SERIALS.
       NEXT-SIGNAL.
           MOVE SPACES TO SIGNAL.
           RECEIVE INBOUND MESSAGE INTO SIGNAL
               NO DATA CLOSE SERIALS STOP RUN.
           IF IN-END-KEY = '0'
               PERFORM REFUSE-LONG-SIGNAL
           ELSE
               PERFORM READ-ADDRESSES
               IF ADDRESS-COUNT = 0 OR TEXT-AT > IN-LENGTH
                   MOVE 'TYPE TO, UP TO FOUR NAMES, AND THE TEXT'
                       TO NOTE-LINE
                   PERFORM TELL-SENDER
               ELSE
                   PERFORM NUMBER-SIGNAL
                   PERFORM SEND-SIGNAL
                   PERFORM REPORT-OUTCOME VARYING N FROM 1 BY 1
                       UNTIL N > ADDRESS-COUNT.
           GO TO NEXT-SIGNAL.

       REFUSE-LONG-SIGNAL.
           PERFORM UNTIL IN-END-KEY NOT = '0'
               RECEIVE INBOUND MESSAGE INTO SIGNAL
           END-PERFORM.
           MOVE 'A SIGNAL MAY HAVE 200 CHARACTERS' TO NOTE-LINE.
           PERFORM TELL-SENDER.

       READ-ADDRESSES.
           MOVE 1 TO TEXT-AT.
           MOVE 0 TO ADDRESS-COUNT.
           MOVE SPACES TO ADDRESSES.
           INSPECT SIGNAL TALLYING TEXT-AT FOR LEADING SPACES.
           UNSTRING SIGNAL DELIMITED BY ALL SPACE
               INTO CODE-WORD ADDRESSES WITH POINTER TEXT-AT.
           MOVE FUNCTION UPPER-CASE (ADDRESSES) TO ADDRESSES.
           UNSTRING ADDRESSES DELIMITED BY ','
               INTO OUT-NAME (1) OUT-NAME (2) OUT-NAME (3) OUT-NAME (4)
               TALLYING IN ADDRESS-COUNT
               ON OVERFLOW MOVE 0 TO ADDRESS-COUNT.

       NUMBER-SIGNAL.
           MOVE IN-SOURCE TO SERIAL-STATION HEADING-STATION.
           READ SERIALS INVALID KEY
               MOVE 0 TO SERIAL-LAST
               WRITE SERIAL-RECORD.
           ADD 1 TO SERIAL-LAST ON SIZE ERROR MOVE 1 TO SERIAL-LAST.
           REWRITE SERIAL-RECORD.
           MOVE SERIAL-LAST TO HEADING-SERIAL.
           MOVE IN-TIME (1:4) TO HEADING-TIME.

       SEND-SIGNAL.
           ADD 1 ADDRESS-COUNT GIVING OUT-COUNT.
           MOVE 'LOGBOOK' TO OUT-NAME (OUT-COUNT).
           MOVE 29 TO OUT-LENGTH.
           SEND OUTBOUND FROM HEADING-LINE WITH ESI.
           COMPUTE OUT-LENGTH = IN-LENGTH - TEXT-AT + 1.
           SEND OUTBOUND FROM SIGNAL (TEXT-AT:) WITH EMI.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > ADDRESS-COUNT
               MOVE OUT-NAME (N) TO OUTCOME-NAME (N)
               MOVE OUT-ERROR (N) TO OUTCOME-KEY (N)
           END-PERFORM.

       REPORT-OUTCOME.
           EVALUATE OUTCOME-KEY (N)
               WHEN '0' MOVE 'QUEUED FOR' TO VERDICT
               WHEN '2' MOVE 'HELD FOR' TO VERDICT
               WHEN OTHER MOVE 'CANNOT REACH' TO VERDICT
           END-EVALUATE.
           MOVE SPACES TO NOTE-LINE.
           STRING 'NR ' SERIAL-LAST ' ' DELIMITED BY SIZE
               VERDICT DELIMITED BY '  '
               ' ' OUTCOME-NAME (N) DELIMITED BY SIZE INTO NOTE-LINE.
           PERFORM TELL-SENDER.

       TELL-SENDER.
           MOVE 1 TO OUT-COUNT.
           MOVE IN-SOURCE TO OUT-NAME (1).
           MOVE 60 TO OUT-LENGTH.
           SEND OUTBOUND FROM NOTE-LINE WITH EMI.
