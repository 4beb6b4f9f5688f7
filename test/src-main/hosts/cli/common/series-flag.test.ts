import { existsSync, linkSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseUtc } from '../../../../../shared/time/utc';
import { analyze } from '../../../../../shared/trip/prediction';
import { trackOf } from '../../../../../shared/trip/track';
import { writeSeries } from '../../../../../src-main/hosts/cli/common/series-flag';
import { scratchFile, scratchFolder } from '../../../../support/cli';
import { expectNear } from '../../../../support/numbers';

function analysis({ dated = true, geoid = undefined } = {}) {
  const startS = parseUtc('2024-05-01T10:00:00.25Z');
  const start = { latDeg: 0, lonDeg: -1e-12, heightM: 100 };
  const fixes = [
    { timeS: startS, ...start },
    { timeS: startS + 3600, latDeg: 3, lonDeg: 7, heightM: 9000 },
  ];
  const notes = { sections: [], doubts: [], changes: [], notes: [] };
  const defaultMaster = { name: 'Start', ...start, heightSigmaM: 0 };
  return analyze({ track: trackOf(fixes, geoid), defaultMaster, dated, ...notes });
}

async function linesOf(result) {
  const [path] = await writeSeries({ series: join(scratchFolder(), 'out.csv') }, [result]);
  return readFileSync(path, 'utf8').trimEnd().split('\n');
}

test('the series runs from nothing to the predicted gain', async () => {
  const result = analysis();
  const lines = await linesOf(result);
  expect(lines.slice(0, 2)).toEqual([
    'time,latitude,longitude,height_msl_m,gravity_ns,speed_ns,sagnac_ns,gain_ns',
    '2024-05-01T10:00:00.25Z,0,0,100,0,0,0,0',
  ]);
  expect(lines).toHaveLength(result.series.track.timeS.length + 1);
  expectNear(Number(lines.at(-1).split(',')[7]), result.prediction.gainNs, 1e-6);
});

test('the header says when times have no date and heights are above the ellipsoid', async () => {
  const lines = await linesOf(analysis({ dated: false, geoid: () => 30 }));
  expect(lines[0]).toMatch(/^elapsed_s,latitude,longitude,height_ellipsoid_m,/);
  expect(lines.at(-1)).toMatch(/^3600,3,7,9000,/);
});

test('several trips get numbered files', async () => {
  const folder = scratchFolder();
  const paths = await writeSeries({ series: join(folder, 'out.csv') }, [analysis(), analysis()]);
  expect(paths).toEqual([join(folder, 'out-1.csv'), join(folder, 'out-2.csv')]);
  expect(paths.every(existsSync)).toBe(true);
});

test('an input is never overwritten, under whatever name', async () => {
  const input = scratchFile('flight.csv', 'kept');
  const link = join(scratchFolder(), 'link.csv');
  // On Windows a symbolic link needs a privilege, and a hard one does not.
  (process.platform === 'win32' ? linkSync : symlinkSync)(input, link);
  for (const series of [input, link]) {
    await expect(writeSeries({ series }, [analysis()], [input])).rejects.toThrow(/is an input of this command/);
  }
  for (const flags of [{ atmosphere: input }, { terrain: [input] }]) {
    await expect(writeSeries({ ...flags, series: input }, [analysis()])).rejects.toThrow(/is an input of this command/);
  }
  expect(readFileSync(input, 'utf8')).toBe('kept');
});

test('a missing folder is named', async () => {
  const series = join(scratchFolder(), 'none', 'out.csv');
  await expect(writeSeries({ series }, [analysis()])).rejects.toThrow(/Cannot write .*out.csv: there is no such/);
});
