import * as v from 'valibot';
import type { Handlers, Reply } from '../../shared/api/call';
import { BACKGROUND_CALLS, contract, type CallName, type workerCalls } from '../../shared/api/contract';
import type { sessionCalls } from '../../shared/api/session-calls';
import { InputError } from '../../shared/errors';
import { Instance } from '../storage/instance';
import { filesFolderIn } from '../storage/kept-files';
import { readPreferences, writePreferences } from '../storage/settings';
import { baseMapHandlers } from './base-maps';
import { JobQueue } from './job-queue';
import { startProjects, type ProjectOptions } from './projects';
import { failure, replyWith } from './replies';
import { Uploads } from './uploads';

/** The API's implementation, the same under both window hosts. */
export interface Service {
  /** Checks a request and answers it. It never rejects. */
  call(name: string, request: unknown): Promise<Reply>;
  close(): Promise<void>;
}

export interface ServiceOptions extends ProjectOptions {
  /** The worker's built script. */
  workerScript: string;
}

export function startService(options: ServiceOptions): Service {
  const filesFolder = filesFolderIn(options.dataFolder);
  const jobs = new JobQueue(options.workerScript, { filesFolder });
  // It starts with its first call, which comes after the window's first result.
  let backgroundJobs: JobQueue | undefined;
  let closed = false;
  const queueFor = (name: string): JobQueue =>
    BACKGROUND_CALLS.includes(name) && !closed
      ? (backgroundJobs ??= new JobQueue(options.workerScript, { filesFolder, background: true }))
      : jobs;
  const uploads = new Uploads(filesFolder);
  const instance = new Instance(options.dataFolder);
  const projects = startProjects(instance, options);

  const sessionHandlers: Handlers<typeof sessionCalls, void> = {
    addFilePiece: (piece) => instance.ready.then(() => uploads.add(piece)),
    progress: () => projects.progress() ?? uploads.progress ?? jobs.progress,
    cancel: async () => {
      if (projects.cancel()) return null;
      jobs.cancel();
      await uploads.cancel();
      return null;
    },
    readPreferences: () => readPreferences(options.dataFolder),
    keepPreferences: (preferences) => writePreferences(options.dataFolder, preferences).then(() => null),
  };
  const handlers = { ...sessionHandlers, ...projects.handlers, ...baseMapHandlers(filesFolder) };

  return {
    async call(name, request) {
      if (!Object.hasOwn(contract, name)) return failure(`There is no call named ${name}.`);
      const checked = v.safeParse(contract[name as CallName].request, request, { abortEarly: true });
      if (!checked.success) {
        const [issue] = checked.issues;
        return failure(new InputError(`${v.getDotPath(issue) ?? name} cannot be used. ${issue.message}.`));
      }
      return name in handlers
        ? replyWith(() => handlers[name as keyof typeof handlers](checked.output as never))
        : queueFor(name).run({ name: name as keyof typeof workerCalls, request: checked.output });
    },
    async close() {
      closed = true;
      await Promise.all([jobs.close(), backgroundJobs?.close(), uploads.cancel(), projects.idle()]);
      await instance.close();
    },
  };
}
