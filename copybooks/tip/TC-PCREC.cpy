      *> A PC record. PCREC-LENGTH counts the four bytes before the
      *> data, which the program describes after the COPY.
           10  PCREC-LENGTH                 PIC 9(4) COMP-4 SYNC.
           10  PCREC-CONTROL                PIC X.
           10  FILLER                       PIC X.
           10  PCREC-DATA.
