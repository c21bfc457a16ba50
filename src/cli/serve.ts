import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { linkFrom } from './links';
import { packageRoot } from './packageRoot';
import { print, reasonOf, say } from './report';
import { SECURITY_HEADERS } from './securityPolicy';

const LOOPBACK = '127.0.0.1';

/** The browser keeps drawings by address, so the editor comes back on the same port whenever it can. */
const USUAL_PORT = 2527;

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.otf': 'font/otf',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** Every file of the built editor, by the path of its URL. A request is only ever looked up here. */
function editorFiles(): Map<string, string> {
  const folder = join(packageRoot(), 'dist', 'editor');
  if (!existsSync(join(folder, 'index.html'))) throw new Error('the editor has not been built; run "npm run build"');
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map([
    ['/', join(folder, 'index.html')],
    ...files.map((file) => [encodeURI(`/${linkFrom(folder, file)}`), file] as const),
  ]);
}

async function respond(files: Map<string, string>, request: IncomingMessage, response: ServerResponse): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return void response.writeHead(405, { allow: 'GET, HEAD' }).end();
  const file = files.get(request.url?.split('?')[0] ?? '');
  const body = file && (await readFile(file).catch(() => null));
  if (!file || !body) return void response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
  response.writeHead(200, {
    'content-type': MEDIA_TYPES[extname(file)] ?? 'application/octet-stream',
    'content-length': body.length,
    'cache-control': 'no-cache',
    ...SECURITY_HEADERS,
  });
  response.end(body);
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    throw new Error(`cannot listen on port ${port}: ${reasonOf(error)}`, { cause: error });
  }
}

export async function serve(flags: { port?: number; open: boolean }): Promise<void> {
  const files = editorFiles();
  const server = createServer((request, response) => void respond(files, request, response));
  await listen(server, flags.port ?? USUAL_PORT).catch((error: unknown) => {
    if (flags.port !== undefined) throw error;
    say(`port ${USUAL_PORT} is taken, so another is used; drawings kept in the browser stay with the usual address`);
    return listen(server, 0);
  });

  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  print(`Ajar is at ${address}\nPress Ctrl+C to stop.\n`);
  if (!flags.open) return;
  const { default: open } = await import('open');
  await open(address).catch(() => say('could not start a browser; open the address yourself'));
}
