import { on } from 'svelte/events';
import { InputError } from '../../shared/errors';
import type { ClockLog } from '../../shared/project/clocks';
import { hasProjectExtension } from '../../shared/project/file-type';
import { api } from '../api';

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

/** In a component: while `taker` gives a function, the files dropped on the window go to it and not into trips. */
export function takeDrops(taker: () => ((files: File[]) => unknown) | undefined): void {
  function ondrop(event: DragEvent): void {
    const [take, files] = [taker(), [...(event.dataTransfer?.files ?? [])]];
    if (!take || files.length === 0 || files.some(({ name }) => hasProjectExtension(name))) return;
    event.preventDefault();
    take(files);
  }

  // A drag that is already taken gets no hint about tracks.
  const ondragover = (event: DragEvent): void => taker() && event.preventDefault();
  $effect(() => on(window, 'dragover', ondragover, { capture: true }));
  $effect(() => on(window, 'drop', ondrop, { capture: true }));
}
