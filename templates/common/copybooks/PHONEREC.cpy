      * ONE ENTRY OF THE TELEPHONE DIRECTORY.
           05  PHONE-RECORD.
               10  PHONE-NAME      PIC X(20).
               10  PHONE-NUMBER    PIC X(12).
