      * Terminal control codes: the second USING item. The manifest's
      * specialChars changes these and adds others.
       01  CONSTANT-STORAGE.
           02 FF                          PIC X.
           02 CR                          PIC X.
           02 LF                          PIC X.
           02 NL                          PIC XX.
           02 BLK                         PIC X.
           02 DC3                         PIC X.
           02 SCM                         PIC XX.
           02 SCN                         PIC XX.
           02 FS                          PIC X.
           02 GS                          PIC X.
           02 DC4                         PIC X.
           02 HT                          PIC X.
