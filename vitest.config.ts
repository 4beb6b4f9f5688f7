import { defineConfig } from 'vitest/config';

const onTheBuild = (name: string, include: string, timeoutMs: number) => ({
  test: {
    name,
    include: [include],
    globalSetup: 'test/support/build.ts',
    testTimeout: timeoutMs,
    hookTimeout: timeoutMs,
  },
});

const unit = { include: ['test/{shared,src-main,src-renderer}/**/*.test.ts'], testTimeout: 60_000 };

/** Unit tests that simulate, fuzz or wait for seconds. */
const SLOW = [
  'test/shared/clocks/{campaign,gain,outlook,stability}/*.test.ts',
  'test/shared/{network/network-table,recorded/clean-data,recorded/orbit/follow-orbit}.test.ts',
  'test/src-main/{equation4,analysis/clock-records,report/report,tools/fetch-electron}.test.ts',
  'test/src-main/formats/{fuzz,exports/exports,tracks/damaged}.test.ts',
];

export default defineConfig({
  test: {
    // A dot for each test, then the failures and the counts. `--reporter=verbose` names every test.
    reporters: ['dot'],
    projects: [
      { test: { name: 'unit', ...unit } },
      // For the inner loop. Its files share their modules, so the geoid and the ephemeris load once.
      { test: { name: 'quick', ...unit, exclude: SLOW, isolate: false } },
      // These run the built product: the command line as a process, the window in a real browser.
      onTheBuild('built', 'test/{cli,window,hosts}/**/*.test.ts', 180_000),
      // These install and package it, which takes minutes and needs the npm registry.
      onTheBuild('install', 'test/install/**/*.test.ts', 900_000),
    ],
  },
});
