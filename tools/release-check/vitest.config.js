import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['test/release/*.check.ts'],
    globalSetup: 'test/release/pack.ts',
    reporters: 'verbose',
    testTimeout: 600_000,
    hookTimeout: 900_000,
  },
});
