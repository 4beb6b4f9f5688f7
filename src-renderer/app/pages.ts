import type { Component } from 'svelte';

export interface PageEntry {
  id: string;
  label: string;
  /** `more` pages are kept in a menu, out of the way of the trip workflow. */
  place: 'tab' | 'more';
  /** A few words for the menu. */
  hint?: string;
  load(): Promise<{ default: Component }>;
}

/** The pages beside Trips, in the order of the header. Each is loaded when it is first opened. */
export const PAGES: PageEntry[] = [
  { id: 'compare', label: 'Compare', place: 'tab', load: () => import('../compare/ComparePage.svelte') },
  { id: 'clocks', label: 'Clocks', place: 'tab', load: () => import('../clocks/ClocksPage.svelte') },
  { id: 'network', label: 'Network', place: 'tab', load: () => import('../network/NetworkPage.svelte') },
  {
    id: 'experiments',
    label: 'Experiments',
    place: 'tab',
    load: () => import('../experiments/ExperimentsPage.svelte'),
  },
  {
    id: 'orbit',
    label: 'Orbits',
    place: 'more',
    hint: 'Clocks in free fall',
    load: () => import('../orbit/OrbitPage.svelte'),
  },
  {
    id: 'time',
    label: 'Time scales',
    place: 'more',
    hint: 'UTC to TDB and back',
    load: () => import('../time/TimePage.svelte'),
  },
  {
    id: 'vlbi',
    label: 'VLBI',
    place: 'more',
    hint: 'Clocks set by quasars',
    load: () => import('../vlbi/VlbiPage.svelte'),
  },
];
