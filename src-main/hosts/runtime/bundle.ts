// What both window hosts serve: the built window, under one set of security headers.
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

export type BuiltPaths = Record<'root' | 'worker' | 'preload' | 'renderer', string>;

/** The parts of the build, given the folder of the main side's scripts. */
export function builtPaths(mainFolder = import.meta.dirname): BuiltPaths {
  return {
    root: join(mainFolder, '..', '..'),
    worker: join(mainFolder, 'worker.cjs'),
    preload: join(mainFolder, '..', 'preload', 'preload.cjs'),
    renderer: join(mainFolder, '..', 'renderer'),
  };
}

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  // Svelte's templates carry style attributes. A style can load nothing that the other lines forbid.
  "style-src-attr 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Names of plain characters that do not start with a dot: nothing in such a path can lead out of its folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

/** The file of the built window at a URL's path, if there is one. */
export async function bundledFile(
  folder: string,
  urlPath: string,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; mediaType: string } | undefined> {
  const path = urlPath === '/' ? '/index.html' : urlPath;
  if (!PLAIN_PATH.test(path)) return undefined;
  const bytes = await readFile(join(folder, path)).catch(() => undefined);
  return bytes && { bytes, mediaType: MEDIA_TYPES[extname(path)] ?? 'application/octet-stream' };
}
