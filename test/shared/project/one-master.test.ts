import { expect, test } from 'vitest';
import { withOneMaster } from '../../../shared/project/one-master';

const site = (name) => ({ name, latDeg: 0, lonDeg: 0, heightM: 0, heightSigmaM: 1 });
const [LAB, HUT] = [site('Lab'), site('Hut')];
const plan = { id: 'plan', path: { kind: 'plan' } };
const flown = { id: 'flown', path: { kind: 'recorded' }, planId: 'plan' };
const other = { id: 'other', path: { kind: 'recorded' } };
const mastersAfter = (before, after) =>
  withOneMaster({ trips: before }, { trips: after }, ({ id }) => site(`start of ${id}`)).trips.map(
    ({ master }) => master?.name,
  );

test("a recording that joins a plan pins the plan's default master for both", () => {
  expect(mastersAfter([plan, other], [plan, other, flown])).toEqual(['start of plan', undefined, 'start of plan']);
});

test('on joining, the master that was set wins, and the plan’s if both were', () => {
  const alone = { ...flown, planId: undefined, master: HUT };
  const joined = { ...flown, master: HUT };
  expect(mastersAfter([plan, alone], [plan, joined])).toEqual(['Hut', 'Hut']);
  const atLab = { ...plan, master: LAB };
  expect(mastersAfter([atLab, alone], [atLab, joined])).toEqual(['Lab', 'Lab']);
});

test('moving or resetting the master of either trip moves both', () => {
  const before = [plan, flown].map((trip) => ({ ...trip, master: LAB }));
  expect(mastersAfter(before, [before[0], { ...flown, master: HUT }])).toEqual(['Hut', 'Hut']);
  expect(mastersAfter(before, [{ ...plan, master: HUT }, before[1]])).toEqual(['Hut', 'Hut']);
  expect(mastersAfter(before, [before[0], flown])).toEqual(['start of plan', 'start of plan']);
});

test('a log pins the master, while a lone plan’s follows its first waypoint', () => {
  expect(mastersAfter([other], [{ ...other, comparisons: { logs: [{}] } }])).toEqual(['start of other']);
  expect(mastersAfter([plan], [{ ...plan, name: 'Renamed' }])).toEqual([undefined]);
});

test('trips that were saved with different masters keep them through other edits', () => {
  const before = [
    { ...plan, master: LAB },
    { ...flown, master: HUT },
  ];
  expect(mastersAfter(before, [before[0], { ...before[1], name: 'Renamed' }])).toEqual(['Lab', 'Hut']);
});
