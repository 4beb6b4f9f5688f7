import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf } from '../../../shared/errors';
import type { Service } from '../../service/service';
import { bundledFile, SECURITY_HEADERS } from '../runtime/bundle';

/** Twice a file's piece, and many times the largest project's JSON. */
export const MOST_BODY_BYTES = 16 << 20;

export interface WindowServer {
  /** The window's address. Its first folder is the token, so every relative request carries it. */
  url: string;
  /** An address that leads to `url` once. It can go on a command line, which other users of the machine can read. */
  ticketUrl: string;
  close(): Promise<void>;
}

export interface ServerOptions {
  service: Service;
  rendererFolder: string;
  /** Hears how many windows are open whenever that changes. */
  onWindows?(count: number): void;
}

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const newSecret = (): string => randomBytes(24).toString('hex');

function matches(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

async function readBody(request: IncomingMessage): Promise<Buffer> {
  const tooLarge = new Refusal(413, `The request is larger than ${MOST_BODY_BYTES >> 20} MiB.`);
  if (Number(request.headers['content-length']) > MOST_BODY_BYTES) throw tooLarge;
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of request.iterator({ destroyOnReturn: false })) {
    if ((size += piece.length) > MOST_BODY_BYTES) throw tooLarge;
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

/** A request is its JSON body. One that carries bytes has them as the body, and the rest in the query. */
async function readRequest(request: IncomingMessage, query: string | undefined): Promise<unknown> {
  const body = await readBody(request);
  try {
    return query ? { ...JSON.parse(decodeURIComponent(query)), bytes: body } : JSON.parse(body.toString());
  } catch {
    throw new Refusal(400, 'The request is not JSON.');
  }
}

function send(response: ServerResponse, status: number, mediaType: string, body: string | Uint8Array): void {
  response.writeHead(status, { 'Content-Type': mediaType, 'Content-Length': Buffer.byteLength(body) }).end(body);
}

/** Serves the window and its API on a free port of 127.0.0.1, to callers that know this launch's token. */
export async function serveWindow({ service, rendererFolder, onWindows }: ServerOptions): Promise<WindowServer> {
  const token = newSecret();
  const ticket = newSecret();
  let ticketUsed = false;
  let windows = 0;

  /** A window holds this response open for as long as it lives, so each side knows when the other has gone. */
  function holdPresence(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('retry: 1000\n\n');
    windows++;
    onWindows?.(windows);
    response.on('close', () => {
      windows--;
      onWindows?.(windows);
    });
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, headers } = request;
    if (headers.host !== host) throw new Refusal(403, 'Foreign Host.');
    if (headers.origin !== undefined && headers.origin !== origin) throw new Refusal(403, 'Foreign Origin.');
    const [, secret = '', path = '', query] = /^\/([^/?]*)([^?]*)(?:\?(.*))?$/.exec(request.url ?? '') ?? [];
    if (!ticketUsed && matches(secret, ticket)) ticketUsed = true;
    else if (!matches(secret, token)) throw new Refusal(403, 'Use the address that flying-clock printed.');
    if (path === '' || secret === ticket) return void response.writeHead(303, { Location: `/${token}/` }).end();

    if (method === 'POST' && path.startsWith('/api/')) {
      const reply = await service.call(path.slice('/api/'.length), await readRequest(request, query));
      return send(response, 200, 'application/json', JSON.stringify(reply));
    }
    if (method !== 'GET') throw new Refusal(405, 'Method not allowed.');
    if (path === '/presence') return holdPresence(response);
    const file = await bundledFile(rendererFolder, path);
    if (!file) throw new Refusal(404, 'Not found.');
    send(response, 200, file.mediaType, file.bytes);
  }

  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    answer(request, response).catch((error: unknown) => {
      request.resume();
      send(response, error instanceof Refusal ? error.status : 500, 'text/plain; charset=utf-8', messageOf(error));
    });
  });
  // Closing an idle connection could cross a call that the window has just put on it.
  server.keepAliveTimeout = 0;
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const origin = `http://${host}`;

  return {
    url: `${origin}/${token}/`,
    ticketUrl: `${origin}/${ticket}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
