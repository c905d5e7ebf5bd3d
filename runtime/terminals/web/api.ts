// The routes of docs/openapi.yaml.
import { Hono } from 'hono';
import { z } from 'zod';
import type { Gate } from '../access/gate.ts';
import { authenticate } from './authenticate.ts';
import { bodyOf } from './body.ts';
import { InputRequest, sendInput } from './input.ts';
import type { WebTerminals } from './web-terminals.ts';

const OpenRequest = z.strictObject({ name: z.string().optional() });

export function terminalRoutes(terminals: WebTerminals, gate: Gate): Hono {
  return new Hono()
    .post('/', async (context) => {
      const user = await authenticate(context, gate);
      const terminal = terminals.open((await bodyOf(context, OpenRequest)).name, user);
      await terminal.answered();
      return context.json(terminal.state, 201, { Location: `/api/terminals/${terminal.id}` });
    })
    .get('/:id', async (context) => {
      const terminal = terminals.find(context.req.param('id'));
      if (context.req.query('wait') === 'true') await terminal.answered();
      return context.json(terminal.state);
    })
    .post('/:id/input', async (context) => {
      const request = await bodyOf(context, InputRequest);
      const terminal = terminals.find(context.req.param('id'));
      sendInput(terminal, request);
      await terminal.answered();
      return context.json(terminal.state);
    })
    .delete('/:id', (context) => {
      terminals.find(context.req.param('id')).port.disconnect();
      return context.body(null, 204);
    });
}
