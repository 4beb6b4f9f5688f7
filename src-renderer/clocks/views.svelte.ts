import type { Session } from '../state/session.svelte';

export const VIEWS = { plan: 'Plan', measure: 'Measure', stability: 'Stability' };

/** Which view of the Clocks page is open. It outlives the page, and other pages can set it. */
export const clocksView = $state<{ open: keyof typeof VIEWS }>({ open: 'plan' });

export function showClocks(session: Session, view: keyof typeof VIEWS): void {
  clocksView.open = view;
  session.page = 'clocks';
}
