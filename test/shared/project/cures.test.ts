import { expect, test } from 'vitest';
import { withCure } from '../../../shared/project/cures';

const legs = ['out.csv', 'back.csv'].map((name) => ({ file: { name }, options: { zone: 'UTC' } }));
const trip = { path: { kind: 'recorded', legs } };
const unitsOf = ({ path }) => path.legs.map(({ options }) => options.altitudeUnit);

test('a read option goes to the file that the cure names, or else to all', () => {
  expect(unitsOf(withCure(trip, { setting: 'altitudeUnit', value: 'ft' }))).toEqual(['ft', 'ft']);
  const one = withCure(trip, { setting: 'altitudeUnit', value: 'ft', file: 'back.csv' });
  expect(unitsOf(one)).toEqual([undefined, 'ft']);
  expect(one.path.legs[1].options.zone).toBe('UTC');
});

test('other settings go to the recording or the trip', () => {
  expect(withCure(trip, { setting: 'heightSigmaM', value: 3 }).path.heightSigmaM).toBe(3);
  expect(withCure(trip, { setting: 'atmosphere', value: 'climate' }).atmosphere).toBe('climate');
});

test('a cure with no value, or for something else, does not apply', () => {
  expect(withCure(trip, { setting: 'altitudeUnit' })).toBeUndefined();
  expect(withCure({ path: { kind: 'plan' } }, { setting: 'altitudeUnit', value: 'ft' })).toBeUndefined();
});
