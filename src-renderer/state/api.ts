import type { Reply } from '../../shared/api/call';
import { contract, workerCalls, type Api, type CallName } from '../../shared/api/contract';
import type { Desktop } from '../../shared/api/desktop';
import { PIECE_BYTES } from '../../shared/api/session-calls';
import type { FileRef } from '../../shared/project/basics';

/** A call that failed. `input` is the user's to mend, and its message is shown as it is; `fault` is ours. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly kind: 'input' | 'cancelled' | 'fault',
    message: string,
  ) {
    super(message);
  }
}

/** Present in Electron alone. */
export const desktop = (globalThis as { desktop?: Desktop }).desktop;

/** A browser opens six connections to a host. Calls that wait for the worker must leave some for `cancel` and saving. */
const MOST_WORKER_CALLS = 2;
let workerCallsOut = 0;
const waitingTurns: (() => void)[] = [];

async function inTurn(send: () => Promise<Reply>): Promise<Reply> {
  if (workerCallsOut < MOST_WORKER_CALLS) workerCallsOut++;
  else await new Promise<void>((start) => waitingTurns.push(start));
  try {
    return await send();
  } finally {
    const next = waitingTurns.shift();
    if (next) next();
    else workerCallsOut--;
  }
}

async function post(name: CallName, json: string, bytes?: Uint8Array<ArrayBuffer>): Promise<Reply> {
  try {
    const response = await (bytes
      ? fetch(`api/${name}?${encodeURIComponent(json)}`, { method: 'POST', body: new Blob([bytes]) })
      : fetch(`api/${name}`, { method: 'POST', body: json }));
    return response.ok ? await response.json() : { ok: false, kind: 'fault', message: await response.text() };
  } catch {
    return { ok: false, kind: 'fault', message: 'Flying Clock has stopped running. Start it again to go on.' };
  }
}

let callsOut = 0;

/** These fill in the map's background. Nobody waits for them, so they show no progress. */
const BACKGROUND_CALLS: CallName[] = ['relief', 'placesIn', 'listAirports', 'baseMapTile'];

/** Whether any other call is waiting for its answer. */
export const isWaiting = (): boolean => callsOut > 0;

async function invoke(name: CallName, request: { bytes?: Uint8Array<ArrayBuffer> }): Promise<unknown> {
  const bytes = name === 'addFilePiece' ? request.bytes : undefined;
  // JSON fixes the request as it is now, and sees through Svelte's proxies, which cannot be cloned.
  const json = JSON.stringify(bytes ? { ...request, bytes: undefined } : request);
  const send = (): Promise<Reply> =>
    desktop ? desktop.calls[name]({ ...JSON.parse(json), ...(bytes && { bytes }) }) : post(name, json, bytes);
  const weight = BACKGROUND_CALLS.includes(name) ? 0 : 1;
  callsOut += weight;
  const reply = await (name in workerCalls ? inTurn(send) : send()).finally(() => (callsOut -= weight));
  if (!reply.ok) throw new ApiError(reply.kind, reply.message);
  return reply.result;
}

const calls = Object.fromEntries(
  Object.keys(contract).map((name) => [name, (request: object) => invoke(name as CallName, request)]),
) as Api;

/** Hands a file to the service. Give a `File` as it is: it is then read piece by piece, however large. */
async function addFile({ name, bytes }: { name: string; bytes: Blob | Uint8Array }): Promise<FileRef> {
  const blob = bytes instanceof Blob ? bytes : new Blob([bytes as Uint8Array<ArrayBuffer>]);
  const upload = crypto.randomUUID();
  for (let offsetBytes = 0; ; offsetBytes += PIECE_BYTES) {
    const piece = await blob
      .slice(offsetBytes, offsetBytes + PIECE_BYTES)
      .arrayBuffer()
      .catch(() => {
        throw new ApiError('input', `Cannot read ${name}: it is a folder, or it has changed or gone. Choose it again.`);
      });
    const file = await calls.addFilePiece({
      upload,
      name,
      totalBytes: blob.size,
      offsetBytes,
      bytes: new Uint8Array(piece),
    });
    if (file) return file;
  }
}

export const api = { ...calls, addFile };
