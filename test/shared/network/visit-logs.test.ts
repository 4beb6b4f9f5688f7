import { expect, test } from 'vitest';
import { InputError } from '../../../shared/errors';
import { readVisit } from '../../../shared/network/visit-logs';
import { parseUtc } from '../../../shared/time/utc';
import { recordOf } from '../../../src-main/analysis/clock-records';
import { twoStations } from '../../support/cggtts';
import { FIRST_S } from '../../support/log-campaigns';
import { textLog, textWorkspace } from '../../support/logs';
import { DAY, normalSource, simulateClock } from '../../support/clocks';
import { expectNear } from '../../support/numbers';

const startS = parseUtc('2025-03-08');
const TRIP = { fromS: startS, toS: startS + 3 * DAY };
const visitAt = (utc) => ({ id: 'a', site: { name: 'Boulder' }, utc, reading: { offsetNs: 1, uncertaintyNs: 1 } });

/** The second day of the trip, at 24 ns a day. */
function logFrom(offsetNs) {
  const values = simulateClock({ whitePhaseNs: 0.2 }, 25, 3600, normalSource(1)).map(
    (ns, hour) => ns + offsetNs + hour,
  );
  return {
    name: 'log',
    kind: 'phase',
    dated: true,
    timeS: values.map((_, hour) => startS + DAY + 3600 * hour),
    values,
    notes: [],
  };
}

test('both logs are read at the time of the visit, in place of what was typed', () => {
  const { visit, notes } = readVisit(
    visitAt('2025-03-09T06:30:00Z'),
    { reading: logFrom(-400), link: logFrom(50) },
    TRIP,
  );
  expectNear(visit.reading.offsetNs, -393.5, 0.3);
  expectNear(visit.link.offsetNs, 56.5, 0.3);
  expect(notes).toEqual([]);
});

test('a visit outside its log moves to the middle of it, and says so', () => {
  const { visit, notes } = readVisit(visitAt('2025-03-08T20:00:00Z'), { reading: logFrom(0) }, TRIP);
  expect(visit.utc).toBe('2025-03-09T12:00:00Z');
  expectNear(visit.reading.offsetNs, 12, 0.3);
  expect(notes).toMatchObject([{ code: 'visit-time-from-log' }]);
});

test('a log that cannot be read there gives a warning and no figure', () => {
  const { visit, notes } = readVisit(
    visitAt('2025-03-08T02:00:00Z'),
    { reading: new InputError('It is empty.'), link: logFrom(0) },
    TRIP,
  );
  expect([visit.reading, visit.link]).toEqual([undefined, undefined]);
  expect(notes.map(({ level, text }) => `${level} ${text}`)).toEqual([
    'warning Boulder: It is empty.',
    expect.stringMatching(/^warning Boulder: .*do not reach/),
  ]);
});

test('two stations in common view give the member against the master', async () => {
  const timeS = Float64Array.from({ length: 90 }, (_, track) => startS + DAY + 960 * track);
  const { portable: member, master } = twoStations({ timeS, values: timeS.map(() => 412) }, FIRST_S, normalSource(3));
  const link = await recordOf(textLog('member', member, {}, [textLog('master', master)]), textWorkspace);
  const { visit } = readVisit(visitAt('2025-03-09T12:00:00Z'), { link }, TRIP);
  expectNear(visit.link.offsetNs, 412, 3 * visit.link.uncertaintyNs);
  expect(visit.link.uncertaintyNs).toBeLessThan(0.5);
});
