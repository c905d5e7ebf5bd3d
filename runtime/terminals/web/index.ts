// The browser terminal and JSON over HTTP, on one port.
import { createServer } from 'node:http';
import type { Server } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import { secureHeaders } from 'hono/secure-headers';
import { HANDSHAKE_MS } from '../limits.ts';
import { bind } from '../listener.ts';
import type { Address, Listener, Surroundings } from '../listener.ts';
import { terminalRoutes } from './api.ts';
import { assetRoutes, descriptionRoute } from './assets.ts';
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
  const server = serverFor(app, options, surroundings);
  server.on('upgrade', screenSockets(terminals, options, surroundings.clock));
  const listener = await bind(server, address, surroundings);
  return { address: listener.address, close: () => listener.close().finally(() => terminals.closeAll()) };
}

/** A port with the `routes` of its options and no terminals. */
export function listenRoutes(address: Address, surroundings: Surroundings, options: WebOptions): Promise<Listener> {
  return bind(serverFor(guardedApp(options, surroundings), options, surroundings), address, surroundings);
}

function serverFor(app: Hono, { packageFolder, routes }: WebOptions, surroundings: Surroundings): Server {
  app.route('/', descriptionRoute(packageFolder));
  if (routes) app.route('/', routes(surroundings));
  const answer = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  const timing = { headersTimeout: HANDSHAKE_MS, requestTimeout: HANDSHAKE_MS, connectionsCheckingInterval: 5000 };
  const { tls } = surroundings;
  return tls
    ? createTlsServer({ ...timing, ...tls, handshakeTimeout: HANDSHAKE_MS }, answer)
    : createServer(timing, answer);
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
