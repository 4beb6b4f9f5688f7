import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['test/{shared,src-main,src-renderer}/**/*.test.ts'], testTimeout: 60_000 } },
      {
        // These run the built product: the command line as a process, the window in a real browser.
        test: {
          name: 'built',
          include: ['test/{cli,window,hosts}/**/*.test.ts'],
          globalSetup: 'test/support/build.ts',
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
});
