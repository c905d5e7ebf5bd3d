/** The values of PIB-STATUS, by their condition names less `PIB-`. */
export const Status = {
  GOOD: ' ',
  PROG_ABEND: 'A',
  BREAK: 'B',
  DUP_AFT_NAME: 'C',
  DUP_KEY: 'D',
  EOF: 'E',
  IO_ERROR: 'F',
  FUNCTION: 'G',
  ACTIVE: 'H',
  SECURITY: 'K',
  LOCKED: 'L',
  MSG_AVAIL: 'M',
  NO_MEM: 'M',
  NOT_FOUND: 'N',
  OVERFLOW: 'O',
  TIMED_OUT: 'T',
  WRONG_MODE: 'W',
  NOT_HELD: 'X',
  HELD: 'Y',
  FULL: 'Z',
} as const;

export type Status = (typeof Status)[keyof typeof Status];
