import { expect, test } from 'vitest';
import { defaultLeg, planThrough, stopAt } from '../../../../shared/plan/editing/defaults';
import { appendWaypoint, changeAllLegs, changeLeg } from '../../../../shared/plan/editing/edits';

const at = (name, lonDeg) => stopAt(name, { latDeg: 0, lonDeg, heightM: 0 });
const drawn = (...stops) => stops.reduce(appendWaypoint, planThrough([], defaultLeg('flight'), '2030-01-01'));
const modes = ({ legs }) => legs.map(({ mode }) => mode);

test('a short leg is a drive and a long one a flight', () => {
  const plan = drawn(at('Lab', 0), at('AAA', 0.3), at('BBB', 40), at('Hut', 41));
  expect(modes(plan)).toEqual(['drive', 'flight', 'drive']);
});

test('a hop between two airports is flown, unless they serve one city', () => {
  expect(modes(drawn(at('AAA', 0), at('BBB', 3), at('CCC', 3.4)))).toEqual(['flight', 'drive']);
});

test("the user's own choice of mode goes on", () => {
  const sailed = changeLeg(drawn(at('Port', 0), at('Isle', 2)), 0, defaultLeg('ship'));
  expect(modes([at('Far', 30), at('Near', 31)].reduce(appendWaypoint, sailed))).toEqual(['ship', 'ship', 'ship']);
});

test('a new leg takes the speed of the latest of its mode', () => {
  const quick = changeAllLegs(drawn(at('Lab', 0), at('Town', 1)), () => ({ pace: { speedMS: 25 } }));
  const { legs } = [at('Far', 40), at('Hut', 41)].reduce(appendWaypoint, quick);
  expect(legs.map(({ pace }) => pace)).toEqual([{ speedMS: 25 }, defaultLeg('flight').pace, { speedMS: 25 }]);
});
