import type { Reply } from '../../shared/api/call';
import { BACKGROUND_CALLS, contract, workerCalls, type Api, type CallName } from '../../shared/api/contract';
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

type Send = () => Promise<Reply>;

/** Sends calls in their order, with at most so many out at once. */
function lane(most: number): (send: Send) => Promise<Reply> {
  let out = 0;
  const waiting: (() => void)[] = [];
  return async (send) => {
    if (out < most) out++;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await send();
    } finally {
      const next = waiting.shift();
      if (next) next();
      else out--;
    }
  };
}

// A browser opens six connections to a host. Calls that wait for a worker must leave some for `cancel` and saving.
const inTurn = lane(2);
const inBackground = lane(1);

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

/** Whether a call that the user may be waiting for is under way. */
export const isWaiting = (): boolean => callsOut > 0;

async function invoke(name: CallName, request: { bytes?: Uint8Array<ArrayBuffer> }): Promise<unknown> {
  const bytes = name === 'addFilePiece' ? request.bytes : undefined;
  // JSON fixes the request as it is now, and sees through Svelte's proxies, which cannot be cloned.
  const json = JSON.stringify(bytes ? { ...request, bytes: undefined } : request);
  const send = (): Promise<Reply> =>
    desktop ? desktop.calls[name]({ ...JSON.parse(json), ...(bytes && { bytes }) }) : post(name, json, bytes);
  const background = BACKGROUND_CALLS.includes(name);
  const weight = background || name === 'baseMapTile' || name === 'progress' ? 0 : 1;
  callsOut += weight;
  const sent = background ? inBackground(send) : name in workerCalls ? inTurn(send) : send();
  const reply = await sent.finally(() => (callsOut -= weight));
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
