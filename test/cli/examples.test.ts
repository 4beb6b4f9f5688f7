// Every command that the README and the manual show is run as it stands, and every link in them must lead somewhere.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CLI, runJson, scratchFolder } from '../support/cli';
import { twoStations } from '../support/cggtts';
import { logCsv, normalSource } from '../support/clocks';
import { campaign, FIRST_S, sidesOf, wrapped } from '../support/log-campaigns';
import { rinex } from '../support/log-samples';
import { simulateDelays } from '../support/delays';
import { ISS_TLE } from '../support/tles';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];
const read = (page) => readFileSync(page, 'utf8');
const commands = PAGES.flatMap((page) =>
  [...read(page).matchAll(/^ *flying-clock ([^#\n]+)/gm)].map(([, line]) => line.trim()),
);
const delays = simulateDelays(12, 40, 3).map(({ utc, source, delayNs }) => `${utc},${source.name},${delayNs}\n`);

const [before, after] = sidesOf(campaign(1));
const stations = twoStations(campaign(2, { before: 3, away: 1, after: 3, stepS: 960 }), FIRST_S, normalSource(2));
const satellite = Array.from(
  { length: 50 },
  (_, i) =>
    `AS E14       2025 03 01 00 ${String(i).padStart(2)} 18.000000  1   ${(1e-9 * Math.sin(i * i)).toExponential(11)}\n`,
);
const CLOCK_LOGS = {
  'before.csv': logCsv(before),
  'after.csv': logCsv(after),
  'phase.csv': logCsv(wrapped(campaign(3, { gainNs: 273 }), 100)),
  'portable.cggtts': stations.portable,
  'master.cggtts': stations.master,
  'day.clk': rinex('GPS', satellite.join('')),
};

function folderOfInputs() {
  const folder = scratchFolder();
  cpSync('docs/examples', folder, { recursive: true });
  cpSync('test/fixtures/projects/v1-every-part.flyingclock', join(folder, 'trip.flyingclock'));
  writeFileSync(join(folder, 'stations.txt'), ISS_TLE);
  writeFileSync(join(folder, 'delays.csv'), ['time,source,delay (ns)\n', ...delays].join(''));
  writeFileSync(
    join(folder, 'phase.txt'),
    Array.from({ length: 1000 }, (_, i) => 1e-9 * Math.sin(i * i + 1)).join('\n'),
  );
  for (const [name, text] of Object.entries(CLOCK_LOGS)) writeFileSync(join(folder, name), text);
  return folder;
}

test.each([...new Set(commands)])('flying-clock %s', (line) => {
  const args = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd: folderOfInputs(),
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/\w/);
  expect(stdout).not.toMatch(/NaN|undefined|Infinity/);
});

test("the README's figures for 1971 are today's", () => {
  for (const { gainNs, uncertaintyNs } of runJson('replay').trips) {
    expect(read('README.md')).toContain(
      `${gainNs < 0 ? '−' : '+'}${Math.abs(gainNs).toFixed(1)} ± ${uncertaintyNs.toFixed(1)}`,
    );
  }
});

test("the mountain walk's figures are today's", () => {
  const flags = ['--mode', 'drive', '--layover', '3d', '--clock', 'caesium-high-performance'];
  const { gainNs, campaign: outlook } = runJson('plan', 'Seattle-Mt Rainier-Seattle', ...flags);
  expect(read('docs/mountain-trip.md').replaceAll('\n', ' ')).toContain(`${Math.round(gainNs)} ns ahead`);
  expect(Math.round(outlook.sigmas)).toBe(8);
});

test('links lead to files and headings that exist', () => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return (
          !existsSync(target) ||
          (anchor &&
            !read(target)
              .match(/^#+ .*/gm)
              .map(slug)
              .includes(anchor))
        );
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
