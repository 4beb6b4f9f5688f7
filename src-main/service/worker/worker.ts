// The worker thread: it answers one computing call at a time, and may be stopped at any moment.
import { totalmem } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { FIRST_EXPERIMENT } from '../../../shared/api/experiment-calls';
import type { Progress } from '../../../shared/api/session-calls';
import { keptSource } from '../../storage/kept-files';
import { workerHandlers } from '../handlers';
import type { FromWorker, Job, WorkerSettings } from '../job-queue';
import { replyWith } from '../replies';
import { ResultCache } from './result-cache';
import type { Workspace } from '../../analysis/workspace';

const PROGRESS_INTERVAL_MS = 50;
const BACKGROUND_CACHE_BYTES = 256 * 2 ** 20;

const { filesFolder, background } = workerData as WorkerSettings;
const cache = new ResultCache(background ? BACKGROUND_CACHE_BYTES : Math.min(totalmem() / 3, 4 * 2 ** 30));
const send = (message: FromWorker): void => parentPort?.postMessage(message);

let last = { label: '', atMs: 0 };

function report(progress: Progress): void {
  const atMs = performance.now();
  if (progress.label === last.label && atMs - last.atMs < PROGRESS_INTERVAL_MS) return;
  last = { label: progress.label, atMs };
  send({ progress });
}

const workspace: Workspace = {
  open: (file) => keptSource(filesFolder, file, (fraction) => report({ label: `Reading ${file.name}`, fraction })),
  report,
  remember: (key, compute) => cache.remember(key, compute),
};

/** While the window is starting, the worker loads and computes what the window will ask for first. */
async function warmUp(): Promise<void> {
  const silent = { ...workspace, report: () => undefined };
  const { trips } = await workerHandlers.experiment({ name: FIRST_EXPERIMENT }, silent);
  for (const trip of trips) await workerHandlers.predict({ trip }, silent);
}

if (!background) void replyWith(warmUp);

parentPort?.on('message', async ({ name, request }: Job) => {
  send({ reply: await replyWith(() => workerHandlers[name](request as never, workspace)) });
});
