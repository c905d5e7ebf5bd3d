import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { Hono } from 'hono';

/** Both are in the package as they are in the repository. */
const PUBLIC_FOLDER = 'runtime/terminals/web/public';
const OPENAPI = 'docs/openapi.yaml';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.yaml': 'application/yaml',
};

/** Each file has a route of its own, so no request names a path on the disk. */
export function assetRoutes(packageFolder: string): Hono {
  const routes = new Hono();
  const serve = (route: string, path: string): void => {
    const text = readFileSync(join(packageFolder, path), 'utf8');
    const headers = { 'Content-Type': `${MEDIA_TYPES[extname(path)]}; charset=utf-8` };
    routes.get(route, (context) => context.body(text, 200, headers));
  };
  for (const name of readdirSync(join(packageFolder, PUBLIC_FOLDER))) {
    if (extname(name) in MEDIA_TYPES) serve(name === 'index.html' ? '/' : `/${name}`, join(PUBLIC_FOLDER, name));
  }
  serve('/api/openapi.yaml', OPENAPI);
  return routes;
}
