// The browser terminal and JSON over HTTP, on one port.
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { secureHeaders } from 'hono/secure-headers';
import { HANDSHAKE_MS } from '../limits.ts';
import { bind } from '../listener.ts';
import type { Address, Listener, Surroundings } from '../listener.ts';
import { terminalRoutes } from './api.ts';
import { assetRoutes } from './assets.ts';
import { checkOrigin } from './origins.ts';
import type { Trust } from './origins.ts';
import { Problem } from './problem.ts';
import { screenSockets } from './screens-socket.ts';
import { WebTerminals } from './web-terminals.ts';

export interface WebOptions extends Trust {
  /** Where the package's own files are. */
  packageFolder: string;
  /** More routes for the same port, behind the same checks. See `authenticate` and `bodyOf`. */
  routes?: (surroundings: Surroundings) => Hono;
}

const SELF = ["'self'"];
const NONE = ["'none'"];
const CONTENT_POLICY = {
  defaultSrc: NONE,
  baseUri: NONE,
  formAction: NONE,
  frameAncestors: NONE,
  scriptSrc: SELF,
  styleSrc: SELF,
  imgSrc: SELF,
  connectSrc: SELF,
};

export async function listenWeb(address: Address, surroundings: Surroundings, options: WebOptions): Promise<Listener> {
  const terminals = new WebTerminals(surroundings);
  const app = guardedApp(options, surroundings);
  app.route('/api/terminals', terminalRoutes(terminals, surroundings.gate));
  app.route('/', assetRoutes(options.packageFolder));
  if (options.routes) app.route('/', options.routes(surroundings));
  const answer = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const timing = { headersTimeout: HANDSHAKE_MS, requestTimeout: HANDSHAKE_MS, connectionsCheckingInterval: 5000 };
  const { tls, clock } = surroundings;
  const server = tls
    ? createTlsServer({ ...timing, ...tls, handshakeTimeout: HANDSHAKE_MS }, answer)
    : createServer(timing, answer);
  server.on('upgrade', screenSockets(terminals, options, clock));
  const listener = await bind(server, address, surroundings);
  return { address: listener.address, close: () => listener.close().finally(() => terminals.closeAll()) };
}

function guardedApp(trust: Trust, { log }: Surroundings): Hono {
  const app = new Hono();
  app.use(
    secureHeaders({ contentSecurityPolicy: CONTENT_POLICY, strictTransportSecurity: false, xFrameOptions: 'DENY' }),
  );
  app.use((context, next) => {
    context.header('Cache-Control', 'no-store');
    checkOrigin(context.req.header('host'), context.req.header('origin'), trust);
    return next();
  });
  app.use('/api/*', cors({ origin: [...trust.origins], exposeHeaders: ['Location'] }));
  app.notFound((context) => context.json(new Problem(404, 'no-route', 'The routes are in /api/openapi.yaml.'), 404));
  app.onError((error, context) => {
    if (error instanceof Problem) return context.json(error, error.status);
    log.error({ code: 'request-failed' }, `A web request failed: ${error.message}`);
    return context.json(new Problem(500, 'failed', "The request failed. The monitor's log says why."), 500);
  });
  return app;
}
