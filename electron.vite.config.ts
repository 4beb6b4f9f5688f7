import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';

// Everything is bundled, so the package has no run-time dependencies. CommonJS starts fastest in Node,
// and a sandboxed preload can be nothing else.
const commonJs = { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' } as const;

export default defineConfig({
  main: {
    build: {
      target: 'node20',
      externalizeDeps: false,
      rolldownOptions: {
        input: { cli: 'src-main/hosts/cli/main.ts', worker: 'src-main/service/worker.ts' },
        output: commonJs,
      },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [
      svelte(),
      { name: 'icon', transformIndexHtml: () => [{ tag: 'link', attrs: { rel: 'icon', href: './icon.svg' } }] },
    ],
    build: { minify: true, chunkSizeWarningLimit: 4000, rolldownOptions: { input: 'src-renderer/index.html' } },
  },
});
