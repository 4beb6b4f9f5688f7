// What keeps the page in its box. docs/security.md sets each line against Electron's checklist.
import type { CustomScheme, Session, WebContents, WebPreferences } from 'electron';
import { bundledFile, SECURITY_HEADERS } from '../runtime/bundle';

const HOST = 'flying-clock';

export const SCHEME: CustomScheme = {
  scheme: 'app',
  privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true },
};
export const ORIGIN = `${SCHEME.scheme}://${HOST}`;

export const WEB_PREFERENCES: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  // The spell checker downloads its dictionaries.
  spellcheck: false,
};

const LOCAL_PROTOCOLS = [`${SCHEME.scheme}:`, 'blob:', 'data:', 'devtools:'];

/** Serves the built window, and refuses every permission and every other address. */
export function guardSession(session: Session, rendererFolder: string): void {
  session.protocol.handle(SCHEME.scheme, async ({ url }) => {
    const { host, pathname } = new URL(url);
    const file = host === HOST ? await bundledFile(rendererFolder, pathname) : undefined;
    const headers = { ...SECURITY_HEADERS, 'Content-Type': file?.mediaType ?? 'text/plain' };
    return new Response(file?.bytes ?? 'Not found.', { status: file ? 200 : 404, headers });
  });
  session.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !LOCAL_PROTOCOLS.some((protocol) => url.startsWith(protocol)) }),
  );
  session.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
  session.setPermissionCheckHandler(() => false);
  session.setSpellCheckerEnabled(false);
}

export function guardContents(contents: WebContents): void {
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}
