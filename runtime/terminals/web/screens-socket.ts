// Pushes a terminal's screen over a WebSocket whenever it changes. Input goes by HTTP, so nothing is read here.
import { STATUS_CODES } from 'node:http';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import type { WebSocket } from 'ws';
import type { Clock } from '../../monitor/clock.ts';
import { KEEP_ALIVE_MS } from '../limits.ts';
import { checkOrigin } from './origins.ts';
import type { Trust } from './origins.ts';
import { Problem } from './problem.ts';
import type { WebTerminal } from './web-terminal.ts';
import type { WebTerminals } from './web-terminals.ts';

const PATH = /^\/api\/terminals\/([\w-]+)\/screens$/;

type Upgrade = (request: IncomingMessage, socket: Duplex, head: Buffer) => void;

export function screenSockets(terminals: WebTerminals, trust: Trust, clock: Clock): Upgrade {
  const server = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload: 128, autoPong: false });
  return (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    try {
      checkOrigin(request.headers.host, request.headers.origin, trust);
      const terminal = terminals.find(PATH.exec(request.url ?? '')?.[1] ?? '');
      server.handleUpgrade(request, socket, head, (client) => push(client, terminal, clock));
    } catch (error) {
      const status = error instanceof Problem ? error.status : 500;
      const answer = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`;
      socket.end(answer, () => socket.destroy());
    }
  };
}

/** At most one screen is ever queued: a slow client gets the latest when it has taken the last. */
function push(client: WebSocket, terminal: WebTerminal, clock: Clock): void {
  let sending = false;
  let behind = false;
  const send = (): void => {
    behind = sending;
    if (sending) return;
    sending = true;
    client.send(JSON.stringify(terminal.view), (error) => {
      sending = false;
      if (error) client.terminate();
      else if (behind) send();
      else if (!terminal.port.connected) client.close();
    });
  };
  client.on('error', () => client.terminate());
  client.on('close', terminal.watch(send));
  keepAlive(client, clock);
  send();
}

function keepAlive(client: WebSocket, clock: Clock): void {
  let answered = true;
  const ask = (): void => {
    if (!answered) return client.terminate();
    answered = false;
    client.ping();
    withdraw = clock.after(KEEP_ALIVE_MS, ask);
  };
  let withdraw = clock.after(KEEP_ALIVE_MS, ask);
  client.on('pong', () => (answered = true));
  client.on('ping', (data) => client.bufferedAmount === 0 && client.pong(data));
  client.on('close', () => withdraw());
}
