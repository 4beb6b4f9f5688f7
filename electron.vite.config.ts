import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { licenceNotices } from './src-main/tools/licence-notices';
import { plainDeclarations } from './src-main/tools/plain-declarations';
import { plainExports } from './src-main/tools/plain-exports';
import { precompile } from './src-main/tools/precompile';
import { quickData } from './src-main/tools/quick-data';

// Everything is bundled, so the package has no run-time dependencies. CommonJS starts fastest in Node,
// and a sandboxed preload can be nothing else.
const commonJs = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' } as const;
const notices = licenceNotices('out/THIRD-PARTY-NOTICES.txt');
// On a slow machine this would print a profile of the build at every start.
const checks = { bundlerTimings: false };
const icon = { tag: 'link', attrs: { rel: 'icon', href: './icon.svg' } };

export default defineConfig({
  main: {
    plugins: [notices, quickData, plainDeclarations, plainExports, precompile],
    build: {
      target: 'node20',
      externalizeDeps: false,
      rolldownOptions: {
        input: {
          cli: 'src-main/hosts/cli/main.ts',
          program: 'src-main/hosts/cli/program.ts',
          electron: 'src-main/hosts/electron/main.ts',
          worker: 'src-main/service/worker/worker.ts',
        },
        output: commonJs,
        checks,
      },
    },
  },
  preload: {
    plugins: [notices],
    build: {
      externalizeDeps: false,
      rolldownOptions: {
        input: { preload: 'src-main/hosts/electron/preload.ts' },
        output: { ...commonJs, codeSplitting: false },
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [svelte(), notices, { name: 'icon', transformIndexHtml: () => [icon] }],
    build: { minify: true, chunkSizeWarningLimit: 4000, rolldownOptions: { input: 'src-renderer/index.html', checks } },
  },
});
