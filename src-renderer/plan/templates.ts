import { DEFAULT_LAYOVER_S, defaultLeg, planThrough, stopAt } from '../../shared/plan/editing/defaults';
import { SECONDS_PER_DAY } from '../../shared/units/quantities';
import type { Plan } from '../../shared/project/plan';
import { api } from '../state/api';
import type { Session } from '../state/session.svelte';
import type { Stage } from '../state/stage.svelte';

export interface Template {
  label: string;
  hint: string;
  /** The new trip's name, if not the label. */
  name?: string;
  plan(startUtc: string): Plan | Promise<Plan>;
}

const flights = (text: string) => async (startUtc: string) =>
  planThrough(await api.resolveRoute({ text, layoverS: DEFAULT_LAYOVER_S }), defaultLeg('flight'), startUtc);

// The sites are round-number examples for the user to replace, and are named as no real place is.
const VALLEY = stopAt('Valley lab', { latDeg: 46.95, lonDeg: 7.45, heightM: 550 });
const SUMMIT = stopAt('Mountain hut', { latDeg: 46.55, lonDeg: 8, heightM: 3000 }, 2 * SECONDS_PER_DAY);
const LAUNCH = stopAt('Launch', { latDeg: 49.7, lonDeg: 14.1, heightM: 450 });
const LANDING = stopAt('Landing', { latDeg: 49.4, lonDeg: 15.3, heightM: 500 }, 3600);

export const TEMPLATES: Template[] = [
  {
    label: 'Draw or type a route',
    hint: 'start empty',
    name: 'My route',
    plan: (start) => planThrough([], defaultLeg('flight'), start),
  },
  { label: 'Round the world', hint: 'westward, by four flights', plan: flights('IAD-LAX-HKG-LHR-IAD') },
  { label: 'Out and back', hint: 'LHR-IAD-LHR', plan: flights('LHR-IAD-LHR') },
  {
    label: 'Up a mountain',
    hint: 'two days at 3000 m',
    plan: (start) => planThrough([VALLEY, SUMMIT, VALLEY], defaultLeg('drive'), start),
  },
  {
    label: 'Balloon',
    hint: 'to 30 km, and a drive home',
    plan: (start) => ({
      ...planThrough([LAUNCH, LANDING, LAUNCH], defaultLeg('drive'), start),
      legs: [defaultLeg('balloon'), defaultLeg('drive')],
    }),
  },
];

/** Adds a plan that starts tomorrow morning, and opens it for editing. */
export async function startPlan(template: Template, session: Session, stage: Stage): Promise<void> {
  const tomorrow = new Date(Date.now() + 1000 * SECONDS_PER_DAY).toISOString().slice(0, 10);
  const path = await template.plan(`${tomorrow}T08:00:00Z`);
  session.addTrips('New plan', [{ name: template.name ?? template.label, path }]);
  stage.setEditing(true);
  await stage.fitWhenReady();
}
