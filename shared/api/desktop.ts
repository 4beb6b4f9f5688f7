import * as v from 'valibot';
import { Text } from '../project/basics';
import type { Bridge } from './contract';

export const CHANNELS = {
  call: 'call',
  choosePath: 'choose-path',
  showState: 'show-state',
  close: 'close',
  command: 'command',
} as const;

/** What the native menu or the system asks of the page. */
export type DesktopCommand =
  { name: 'new' | 'open' | 'save' | 'saveAs' | 'close' | 'undo' | 'redo' } | { name: 'openPath'; path: string };

export const PathRequest = v.object({ purpose: v.picklist(['open', 'save']), suggested: v.optional(Text) });
export type PathRequest = v.InferOutput<typeof PathRequest>;

export const WindowState = v.object({ path: v.optional(Text), dirty: v.boolean() });
export type WindowState = v.InferOutput<typeof WindowState>;

/** What Electron's preload puts on the page, as `window.desktop`. In the browser host there is none. */
export interface Desktop {
  calls: Bridge;
  /** The system's file dialog; null if it is cancelled. */
  choosePath(request: PathRequest): Promise<string | null>;
  /** Where a dropped `File` is on disk; empty if it is nowhere. */
  pathOf(file: object): string;
  /** While the project is dirty, closing the window sends `close` instead. The first report starts the commands. */
  showState(state: WindowState): Promise<void>;
  /** Closes the window without asking. */
  close(): Promise<void>;
  onCommand(listener: (command: DesktopCommand) => void): void;
}
