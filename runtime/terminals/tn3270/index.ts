import { createServer } from 'node:net';
import type { Socket } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import type { CodePage } from '../../cobol/code-page.ts';
import { LineText } from '../../screen/3270/text.ts';
import { HANDSHAKE_MS, KEEP_ALIVE_MS } from '../limits.ts';
import { bind } from '../listener.ts';
import type { Address, Listener, Surroundings } from '../listener.ts';
import { Session } from './session.ts';

/** `page` is the EBCDIC code page that the emulators are set to. */
export function listenTn3270(address: Address, surroundings: Surroundings, page: CodePage): Promise<Listener> {
  const [plain, graphic] = [new LineText(page, false), new LineText(page, true)];
  const accept = (socket: Socket): void =>
    void new Session(socket, surroundings, ({ extended }) => (extended ? graphic : plain));
  const { tls } = surroundings;
  const options = { noDelay: true, keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MS };
  const server = tls
    ? createTlsServer({ ...options, ...tls, handshakeTimeout: HANDSHAKE_MS }, accept)
    : createServer(options, accept);
  server.on('tlsClientError', (_error: Error, socket: Socket) => socket.destroy());
  return bind(server, address, surroundings);
}
