      * Where the storages are, from GETTPRPAR.
       01  TDS-USER-AREA.
           02 TDS-STORAGE-PTR             POINTER.
           02 TDS-STORAGE-LGTH            COMP-2.
           02 CST-STORAGE-PTR             POINTER.
           02 CST-STORAGE-LGTH            COMP-2.
           02 PRV-STORAGE-PTR             POINTER.
           02 PRV-STORAGE-LGTH            COMP-2.
           02 TX-STORAGE-PTR              POINTER.
           02 TX-STORAGE-LGTH             COMP-2.
