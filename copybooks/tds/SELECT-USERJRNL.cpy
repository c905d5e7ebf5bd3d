      * The user journal.
           SELECT EXTERNAL USERJRNL ASSIGN TO USERJRNL.
