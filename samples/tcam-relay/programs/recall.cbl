      * AGAIN N: shows a station the Nth message that it typed. Its
      * queues are sequential files, and POINT does the retrieval.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. RECALL.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT RECALLS ASSIGN TO UT-S-RECALLS
               FILE STATUS IS RECALL-STATUS.
           SELECT ANSWERS ASSIGN TO UT-S-ANSWERS.
       DATA DIVISION.
       FILE SECTION.
       FD  RECALLS RECORDING MODE IS F LABEL RECORDS ARE OMITTED.
       01  REQUEST.
           05 REQUEST-FROM         PIC X(8).
           05 REQUEST-TEXT         PIC X(230).
           COPY ANSWERS.
       WORKING-STORAGE SECTION.
       01  RECALL-STATUS           PIC XX.
       01  CODE-WORD               PIC X(8).
       01  DIGITS                  PIC X(5).
           COPY TCPOINT.
       PROCEDURE DIVISION.
       MAIN-LINE.
           OPEN INPUT RECALLS OUTPUT ANSWERS.
       NEXT-REQUEST.
           READ RECALLS AT END CLOSE RECALLS ANSWERS STOP RUN.
           MOVE REQUEST-FROM TO ANSWER-TO POINT-NAME.
           MOVE 'NO SUCH MESSAGE IS KEPT' TO ANSWER-TEXT.
           IF RECALL-STATUS = '00' PERFORM RETRIEVE.
           WRITE ANSWER.
      * After a message that is too long, a file must be opened again.
           IF RECALL-STATUS = '30' CLOSE RECALLS OPEN INPUT RECALLS.
           GO TO NEXT-REQUEST.

       RETRIEVE.
           MOVE SPACES TO DIGITS.
           UNSTRING REQUEST-TEXT DELIMITED BY ALL SPACE
               INTO CODE-WORD DIGITS.
           CALL 'TCBINCNV' USING 'BIN' DIGITS POINT-SEQ.
           IF POINT-SEQ < 0 MOVE 0 TO POINT-SEQ.
           SET POINT-BY-INPUT TO TRUE.
           CALL 'POINT' USING RECALLS POINT-BLOCK.
           IF RETURN-CODE = 0
               READ RECALLS
               IF RECALL-STATUS = '00'
                   MOVE SPACES TO ANSWER-TEXT
                   STRING 'YOU SENT: ' REQUEST-TEXT DELIMITED BY SIZE
                       INTO ANSWER-TEXT.
