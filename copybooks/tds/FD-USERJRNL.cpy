      * The user journal. The program describes its own records next.
       FD  USERJRNL LABEL RECORD IS STANDARD.
