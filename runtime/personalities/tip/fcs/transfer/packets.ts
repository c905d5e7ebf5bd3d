// Copybooks TC-PCFIL, TC-PCINF, TC-PCBUF and TC-PCREC.
import { binary, text } from '../../../../monitor/control-block.ts';

export const PCFIL = {
  'PCFIL-DRIVE': text(0, 1),
  'PCFIL-FILE-NAME': text(1, 8),
  'PCFIL-EXTENSION': text(9, 3),
  'PCFIL-STATUS': text(16, 1),
  'PCFIL-ACKNOWLEDGE': text(17, 4),
};

export const PCINF = {
  'PCINF-BUF-LEN': binary(0, 2),
  'PCINF-INDEX': text(6, 1),
  'PCINF-OPTIONS': text(7, 8),
  'PCINF-CONTROL-CODE': text(33, 1),
  'PCINF-COMMENTS': text(44, 60),
};

export const PCBUF = {
  'PCBUF-LENGTH': binary(0, 4),
};

export const PCREC = {
  'PCREC-LENGTH': binary(0, 2),
  'PCREC-CONTROL': text(2, 1),
};

export const PCREC_HEADER_LENGTH = 4;

/** Starts the first line of a file that has comments. */
export const COMMENTS_MARK = '$*LIBHDR*$';
