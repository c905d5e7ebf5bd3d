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

export function assetRoutes(packageFolder: string): Hono {
  return folderRoutes(join(packageFolder, PUBLIC_FOLDER), '/');
}

export function descriptionRoute(packageFolder: string): Hono {
  return fileRoute(join(packageFolder, OPENAPI), '/api/openapi.yaml');
}

/** Each file has a route of its own, so no request names a path on the disk. */
export function folderRoutes(folder: string, prefix: string): Hono {
  const routes = new Hono();
  for (const name of readdirSync(folder).filter((each) => extname(each) in MEDIA_TYPES)) {
    routes.route('/', fileRoute(join(folder, name), name === 'index.html' ? prefix : prefix + name));
  }
  return routes;
}

function fileRoute(path: string, route: string): Hono {
  const text = readFileSync(path, 'utf8');
  const headers = { 'Content-Type': `${MEDIA_TYPES[extname(path)]}; charset=utf-8` };
  return new Hono().get(route, (context) => context.body(text, 200, headers));
}
