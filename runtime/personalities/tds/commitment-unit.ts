import type { Cursor } from '../../cobol/files/connector.ts';
import type { SpoolFile } from '../../monitor/spool.ts';
import type { Claim } from './non-concurrency.ts';
import type { Spawn } from './spawns.ts';

/** What CMIT-U-CNTXT keeps: PRIVATE-STORAGE, and the first bytes of TRANSACTION-STORAGE. */
export interface KeptStorage {
  privateStorage: boolean;
  transactionLength: number;
}

/** What the TPRs of a commitment unit have asked for, besides the changes in the task's unit of work. */
export class CommitmentUnit {
  readonly spawns: Spawn[] = [];
  readonly reports: SpoolFile[] = [];
  /** The position in each controlled file that the unit has used. */
  readonly cursors = new Map<string, Cursor>();
  /** The files whose positions outlive the commitment. */
  readonly keptFiles = new Set<string>();
  /** Controlled files that it has opened, and may not use yet. */
  readonly openedFiles = new Set<string>();
  deletesSpawns = false;
  /** INVCMIT has been called. */
  invalidated = false;
  keptAtRollback: KeptStorage | undefined;
  /** What SET-NON-CONCURRENT or RESET-NON-CONCURRENT has asked for the units after this one. */
  nextNonConcurrent: boolean | undefined;
  /** A TPR has ended without a commitment. */
  spansTprs = false;

  constructor(readonly claim: Claim | undefined) {}
}
