import { join } from 'node:path';
import * as v from 'valibot';
import type { Handlers, Reply } from '../../shared/api/call';
import { contract, type CallName, type workerCalls } from '../../shared/api/contract';
import type { sessionCalls } from '../../shared/api/session-calls';
import { InputError } from '../../shared/errors';
import { JobQueue } from './job-queue';
import { failure, replyWith } from './replies';
import { Uploads } from './uploads';

/** The API's implementation, the same under both window hosts. */
export interface Service {
  /** Checks a request and answers it. It never rejects. */
  call(name: string, request: unknown): Promise<Reply>;
  close(): Promise<void>;
}

export interface ServiceOptions {
  dataFolder: string;
  /** The worker's built script. */
  workerScript: string;
}

export function startService({ dataFolder, workerScript }: ServiceOptions): Service {
  const filesFolder = join(dataFolder, 'files');
  const jobs = new JobQueue(workerScript, { filesFolder });
  const uploads = new Uploads(filesFolder);

  const handlers: Handlers<typeof sessionCalls, void> = {
    addFilePiece: (piece) => uploads.add(piece),
    progress: () => uploads.progress ?? jobs.progress,
    cancel: async () => {
      jobs.cancel();
      await uploads.cancel();
      return null;
    },
  };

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
        : jobs.run({ name: name as keyof typeof workerCalls, request: checked.output });
    },
    async close() {
      await Promise.all([jobs.close(), uploads.cancel()]);
    },
  };
}
