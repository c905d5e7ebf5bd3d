      *> The sections that DMS programs name. There is no DMS here, and
      *> the first call to it aborts, so these only have to compile.
       DMS-STATUS SECTION.
       STATUS-PARA.
           PERFORM DMS-ABORT.
       DMS-ABORT SECTION.
       ABORT-PARA.
           CALL 'TIPDMS'.
       DMS-ROLLBACK SECTION.
       DMS-ROLLBACK-PARA.
           PERFORM DMS-ABORT.
       DMS-ROLLBACK-CONTINUE.
           PERFORM DMS-ABORT.
