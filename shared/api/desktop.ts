import type { Bridge } from './contract';

/** What Electron's preload puts on the page, as `window.desktop`. In the browser host there is none. */
export interface Desktop {
  calls: Bridge;
}
