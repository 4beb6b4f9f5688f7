import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MOST_BODY_BYTES, serveWindow } from '../../src-main/hosts/browser/server';
import { builtPaths } from '../../src-main/hosts/runtime/bundle';
import { startService } from '../../src-main/service/service';

const built = builtPaths(resolve('out/main'));
const dataFolder = mkdtempSync(join(tmpdir(), 'flying-clock-test-'));
const service = startService({ dataFolder, workerScript: built.worker });
const PLACE = '{"text":"46,7,3480"}';
let server, home;

beforeAll(async () => {
  server = await serveWindow({ service, rendererFolder: built.renderer });
  home = new URL(server.url).pathname;
});

afterAll(async () => {
  await server.close();
  await service.close();
  rmSync(dataFolder, { recursive: true });
});

/** Unlike `fetch`, this sends the path and the headers exactly as they are given. */
function send(path, { body, headers, method = body === undefined ? 'GET' : 'POST' } = {}) {
  return new Promise((answered, failed) => {
    const target = { host: '127.0.0.1', port: new URL(server.url).port, path, method, headers };
    request(target, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      answered({ status: response.statusCode, headers: response.headers, text });
    })
      .on('error', failed)
      .end(body);
  });
}

test('the page comes with a policy that allows no other source and no inline script', async () => {
  const { status, headers, text } = await send(home);
  expect([status, headers['content-type']]).toEqual([200, 'text/html; charset=utf-8']);
  expect(text).toContain('<title>Flying Clock</title>');
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(headers['content-security-policy']).not.toMatch(/https?:|\*|unsafe-eval/);
  expect(headers['referrer-policy']).toBe('no-referrer');
});

test('a call from the page is answered by the real worker', async () => {
  const { text } = await send(`${home}api/resolvePlace`, {
    body: PLACE,
    headers: { Origin: new URL(server.url).origin },
  });
  expect(JSON.parse(text)).toMatchObject({ ok: true, result: { latDeg: 46, lonDeg: 7, heightM: 3480 } });
});

test('without the token, nothing is served', async () => {
  for (const start of ['/', '//', `/${'0'.repeat(48)}/`, `${home.slice(0, -2)}/`]) {
    expect((await send(`${start}index.html`)).status).toBe(403);
    expect((await send(`${start}api/resolvePlace`, { body: PLACE })).status).toBe(403);
  }
});

test.each([{ Host: 'example.test' }, { Host: '127.0.0.1' }, { Origin: 'http://example.test' }, { Origin: 'null' }])(
  'the token does not help a request with %o',
  async (headers) => {
    expect((await send(home, { headers })).status).toBe(403);
    expect((await send(`${home}api/resolvePlace`, { body: PLACE, headers })).status).toBe(403);
  },
);

test.each([
  '../main/cli.cjs',
  '../../package.json',
  'assets/../../main/cli.cjs',
  '%2e%2e/main/cli.cjs',
  '..%2fmain%2fcli.cjs',
  '..\\main\\cli.cjs',
  'index.html%00',
  'assets',
  built.worker.replaceAll(' ', '%20'),
])('the path %s is not in the bundle', async (path) => {
  expect(await send(home + path)).toMatchObject({ status: 404, text: 'Not found.' });
});

test.each([[{}], [{ 'Transfer-Encoding': 'chunked' }]])(
  'an oversized body is refused, sent with %o',
  async (headers) => {
    const { status } = await send(`${home}api/resolvePlace`, { body: Buffer.alloc(MOST_BODY_BYTES + 1, ' '), headers });
    expect(status).toBe(413);
    expect((await send(`${home}api/resolvePlace`, { body: PLACE })).status).toBe(200);
  },
);

test('a malformed call is refused', async () => {
  expect((await send(`${home}api/resolvePlace`, { body: '{' })).status).toBe(400);
  expect((await send(`${home}api/addFilePiece?%`, { body: 'x' })).status).toBe(400);
  expect((await send(`${home}api/cancel`)).status).toBe(404);
  expect((await send(home, { method: 'DELETE' })).status).toBe(405);
});

test('the ticket leads to the window once', async () => {
  const { pathname } = new URL(server.ticketUrl);
  expect(await send(pathname)).toMatchObject({ status: 303, headers: { location: home } });
  expect((await send(pathname)).status).toBe(403);
});
