import { InputError } from '../../shared/errors';
import type { ClockLog } from '../../shared/project/clock-logs';
import { api } from '../state/api';

/** Hands files to the service as clock logs. If one is no table at all, it is refused and none is added. */
export function logsOf(files: File[]): Promise<ClockLog[]> {
  return Promise.all(
    files.map(async (file) => {
      const log = { file: await api.addFile({ name: file.name, bytes: file }), options: {} };
      const { foreign, problem } = await api.previewLog(log);
      if (foreign && problem) throw new InputError(problem);
      return log;
    }),
  );
}
