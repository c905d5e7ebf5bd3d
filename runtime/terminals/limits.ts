// Every bound on what a terminal can cost the monitor. docs/terminals.md lists them for operators.

/** One piped line, 3270 record or HTTP body. The largest screen has 3,564 cells. */
export const MAX_MESSAGE_BYTES = 64 * 1024;
/** Unsent output, past which a client is taken to have stopped reading: some hundreds of screens. */
export const MAX_QUEUED_BYTES = 1024 * 1024;
/** Connections to a listener, and terminals open over HTTP, unless the operator says otherwise. */
export const MAX_CONNECTIONS = 16_384;
/** Line-mode output kept for an HTTP client between two inputs. */
export const MAX_KEPT_LINES = 10_000;

/** Failed log-ons from one address, after which it waits until the first of them is `LOGON_WINDOW_MS` old. */
export const MAX_FAILED_LOGONS = 5;
export const LOGON_WINDOW_MS = 60_000;

/** For a TLS handshake, for Telnet negotiation, and for an HTTP request to arrive. */
export const HANDSHAKE_MS = 15_000;
/** At the 3270 log-on screen. */
export const LOGON_MS = 120_000;
/** An HTTP answer waits this long for the program, which is less than proxies do. */
export const ANSWER_MS = 25_000;
/** An HTTP terminal that nobody watches or asks for is disconnected, so that its locks are freed. */
export const IDLE_MS = 15 * 60_000;
/** The same once its page has gone: long enough for a reload or a change of network. */
export const REJOIN_MS = 60_000;
/** How often a silent connection is asked whether it is still there. */
export const KEEP_ALIVE_MS = 30_000;
