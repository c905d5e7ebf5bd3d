// The operators' page, metrics and health, as in docs/openapi.yaml.
import { Hono } from 'hono';
import type { Context } from 'hono';
import type { Registry } from 'prom-client';
import { z } from 'zod';
import type { Surroundings } from '../../runtime/terminals/listener.ts';
import { folderRoutes } from '../../runtime/terminals/web/assets.ts';
import { authenticate } from '../../runtime/terminals/web/authenticate.ts';
import { bodyOf } from '../../runtime/terminals/web/body.ts';
import { isOwnOrigin } from '../../runtime/terminals/web/origins.ts';
import { Problem } from '../../runtime/terminals/web/problem.ts';
import { Refusal } from '../errors.ts';
import { inPackage } from '../package-folder.ts';
import { obey } from './commands.ts';
import type { Operations } from './index.ts';
import { Sessions } from './sessions.ts';

const CommandRequest = z.strictObject({ command: z.string().max(1000) });

export function operationRoutes(operations: Operations, { gate, clock }: Surroundings): Hono {
  let metrics: Promise<Registry> | undefined;
  return new Hono()
    .get('/health', async (context) => {
      const status = await operations.health();
      return context.json({ status }, status === 'ok' ? 200 : 503);
    })
    .get('/metrics', async (context) => {
      await authenticate(context, gate);
      const registry = await (metrics ??= import('./metrics.ts').then(({ metricsOf }) => metricsOf(operations)));
      return context.body(await registry.metrics(), 200, { 'Content-Type': registry.contentType });
    })
    .get('/operations', (context) => context.redirect('operations/'))
    .route('/', folderRoutes(inPackage('app/operations/public'), '/operations/'))
    .route('/operations', guardedRoutes(operations, new Sessions(gate, clock)));
}

function guardedRoutes(operations: Operations, sessions: Sessions): Hono {
  return new Hono()
    .use((context, next) => {
      refuseOtherSites(context);
      return next();
    })
    .post('/session', async (context) => context.json(await sessions.open(context), 201))
    .delete('/session', (context) => {
      sessions.close(context);
      return context.body(null, 204);
    })
    .get('/state', async (context) => {
      const operator = await sessions.operatorOf(context);
      return context.json({ operator, ...(await operations.state(context.req.query('match'))) });
    })
    .post('/commands', async (context) => {
      const operator = await sessions.operatorOf(context);
      const { command } = await bodyOf(context, CommandRequest);
      return context.json({ lines: (await obey(operations, command, operator).catch(asProblem)).lines });
    });
}

/** Even the sites that may use the terminals, as a browser may remember an operator's password and send it for them. */
function refuseOtherSites({ req }: Context): void {
  const isOwnSite = ['same-origin', 'none'].includes(req.header('sec-fetch-site') ?? 'none');
  if (isOwnSite && isOwnOrigin(req.header('host'), req.header('origin'))) return;
  throw new Problem(403, 'origin', "No other site's page may operate the monitor.");
}

function asProblem(error: unknown): never {
  throw error instanceof Refusal ? new Problem(409, 'refused', error.message) : error;
}
