      *> TC-DMSST for subprograms. Without DMS the two do not differ.
           COPY TC-DMSST OF TIP.
