import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';

const built = 'test/{engine,host,cli,electron,limits}/**/*.test.ts';
const e2e = 'test/e2e/**/*.test.ts';
const build = 'test/support/build.ts';

export default defineConfig({
  plugins: [vue()],
  test: {
    setupFiles: 'test/support/home.ts',
    testTimeout: 300_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    projects: [
      { extends: true, test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: [built, e2e] } },
      { extends: true, test: { name: 'built', include: [built], globalSetup: build } },
      { extends: true, test: { name: 'e2e', include: [e2e], globalSetup: [build, 'test/e2e/support/set-up.ts'] } },
    ],
  },
});
