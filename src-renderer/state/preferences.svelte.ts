import { MediaQuery } from 'svelte/reactivity';
import type { PanelState } from '../../shared/api/session-calls';
import type { UnitSystem } from '../../shared/units/format';

/** How the user likes the window. These belong to no project. */
export class Preferences {
  units = $state<UnitSystem>('metric');
  /** Absent: as the system has it. */
  chosenTheme = $state<'light' | 'dark'>();
  /** The side panels of the Trips page. */
  panels = $state<Record<'left' | 'right', PanelState>>({ left: {}, right: {} });
  readonly #systemIsDark = new MediaQuery('prefers-color-scheme: dark');

  get theme(): 'light' | 'dark' {
    return this.chosenTheme ?? (this.#systemIsDark.current ? 'dark' : 'light');
  }
}
