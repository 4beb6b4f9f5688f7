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

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['test/{shared,src-main,src-renderer}/**/*.test.ts'], testTimeout: 60_000 } },
      // These run the built product: the command line as a process, the window in a real browser.
      onTheBuild('built', 'test/{cli,window,hosts}/**/*.test.ts', 180_000),
      // These install and package it, which takes minutes and needs the npm registry.
      onTheBuild('install', 'test/install/**/*.test.ts', 900_000),
    ],
  },
});
