      * Reads the default queue, and tells a station what it may type.
      * The position field shows where a message of any length ends.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STRAY.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT STRAYS ASSIGN TO UT-S-STRAYS.
           SELECT ANSWERS ASSIGN TO UT-S-ANSWERS.
       DATA DIVISION.
       FILE SECTION.
       FD  STRAYS RECORDING MODE IS F LABEL RECORDS ARE OMITTED.
       01  STRAY-PART.
           05 STRAY-POSITION       PIC X.
              88 LAST-PART         VALUE '2' '3'.
           05 STRAY-FROM           PIC X(8).
           05 FILLER               PIC X(40).
           COPY ANSWERS.
       PROCEDURE DIVISION.
       MAIN-LINE.
           OPEN INPUT STRAYS OUTPUT ANSWERS.
       NEXT-PART.
           READ STRAYS AT END CLOSE STRAYS ANSWERS STOP RUN.
           IF LAST-PART
               MOVE STRAY-FROM TO ANSWER-TO
               MOVE 'TRY: TO NORTH,SOUTH TEXT / WIND BAR 8 / FORECAST / 
      -            'AGAIN 1' TO ANSWER-TEXT
               WRITE ANSWER.
           GO TO NEXT-PART.
