      * Builds a delimited line, takes it apart and inspects it.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STRINGS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  SURNAME  PIC X(15) VALUE "Featherstone".
       01  STREET   PIC X(25) VALUE "14 Lower Market Street".
       01  N        PIC 9(7).
       01  JOINED   PIC X(80).
       01  AT-CHAR  PIC 999 COMP.
       01  PIECES.
           05  PIECE-1 PIC X(15).
           05  PIECE-2 PIC X(25).
           05  PIECE-3 PIC 9(7).
       01  FOUND    PIC 9(9) COMP VALUE 0.
       PROCEDURE DIVISION.
           PERFORM VARYING N FROM 1 BY 1 UNTIL N > 900000
               MOVE SPACES TO JOINED
               MOVE 1 TO AT-CHAR
               STRING SURNAME DELIMITED BY SPACE ";" DELIMITED BY SIZE
                   STREET DELIMITED BY "  " ";" N ";" DELIMITED BY SIZE
                   INTO JOINED WITH POINTER AT-CHAR
               INSPECT JOINED CONVERTING "abcdefghijklmnopqrstuvwxyz"
                   TO "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
               INSPECT JOINED TALLYING FOUND FOR ALL "E" ALL "7"
               UNSTRING JOINED DELIMITED BY ";"
                   INTO PIECE-1 PIECE-2 PIECE-3
               INSPECT PIECE-2 REPLACING ALL "STREET" BY "ROAD  "
           END-PERFORM
           DISPLAY PIECES " " FOUND " " AT-CHAR
           STOP RUN.
