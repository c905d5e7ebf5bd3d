// How a READ or WRITE can end: its file status, and what CHECK and SYNADAF say of it.
import { Status } from '../../../cobol/files/status.ts';

export interface Outcome {
  status: number;
  /** Register 15 after CHECK, and the completion code in the event control block. */
  code: number;
  completion: string;
  /** For SYNADAF. */
  description?: string;
  /** For the log, if nothing in the program handles the status. */
  cause?: string;
}

const error = Status.permanentError;

export const OUTCOMES = {
  done: { status: Status.ok, code: 0, completion: '7F' },
  end: { status: Status.atEnd, code: 4, completion: '70' },
  closedown: { status: error, code: 4, completion: '5E', cause: 'a quick closedown has begun' },
  overflow: {
    status: error,
    code: 8,
    completion: '52',
    description: 'WORKAREA OFLOW',
    cause: 'the message is longer than the record, and optcd has no C',
  },
  tooLong: {
    status: Status.full,
    code: 8,
    completion: '52',
    description: 'WORKAREA OFLOW',
    cause: 'a message may have 16 MiB',
  },
  sequence: {
    status: error,
    code: 8,
    completion: '58',
    description: 'SEQUENCE ERROR',
    cause: 'the position field is invalid, or out of order',
  },
  notFound: { status: Status.notFound, code: 12, completion: '50', cause: 'the retrieval has no message to give' },
  destination: {
    status: error,
    code: 12,
    completion: '54',
    description: 'INVALID DEST',
    cause: 'the name field holds no terminal, queue or list',
  },
  congested: { status: error, code: 16, completion: '5C', cause: "the destination's queue is at its limit" },
} satisfies Record<string, Outcome>;
