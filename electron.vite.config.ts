import { resolve } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

const path = (file: string): string => resolve(import.meta.dirname, file);

export default defineConfig({
  // One build serves Electron and plain Node. Its chunks lie beside its entries, which `packagePath` relies on.
  main: {
    build: {
      target: 'node20',
      rolldownOptions: {
        input: {
          desktop: path('electron/main.ts'),
          'engine-utility': path('electron/engine-utility.ts'),
          'engine-process': path('src/host/browser/engine-process.ts'),
          'file-worker': path('src/engine/threads/file-worker.ts'),
          'network-worker': path('src/engine/threads/network-worker.ts'),
          'tours-worker': path('src/engine/threads/tours-worker.ts'),
          index: path('src/index.ts'),
          cli: path('src/cli/main.ts'),
        },
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  // A sandboxed preload script must be one CommonJS file.
  preload: {
    build: {
      externalizeDeps: false,
      rolldownOptions: {
        input: { preload: path('electron/preload.ts') },
        output: { format: 'cjs', entryFileNames: '[name].cjs' },
      },
    },
  },
  renderer: {
    root: path('src/ui'),
    plugins: [vue()],
    build: {
      // The browser host's users bring their own browser.
      target: 'es2022',
      minify: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 2000,
      license: { fileName: 'licences.json' },
      rolldownOptions: { input: path('src/ui/index.html') },
    },
  },
});
