/** What a kernel has done since it started, for operators and their metrics. */
export class Counts {
  /** Lines, screens and keys that terminals have sent. */
  inputs = 0;
  /** Inputs after which the terminal had the turn again, and the time that they took in all. */
  answers = 0;
  answerMs = 0;
  /** Units of work that changed something and are durable. */
  commits = 0;
  /** Store transactions that failed. */
  failedCommits = 0;
  aborts = 0;
  lockWaits = 0;
  deadlocks = 0;
}
