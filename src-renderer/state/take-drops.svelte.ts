import { on } from 'svelte/events';
import { hasProjectExtension } from '../../shared/project/file-type';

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
