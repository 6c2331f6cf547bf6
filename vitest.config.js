import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,tools}/*/test/**/*.test.ts', 'examples/test/**/*.test.ts'],
    // Tests load the built packages as users do. Vite's transform would also slow the hot loops severalfold.
    server: { deps: { external: [/\/(packages|tools)\/[^/]+\/dist\//] } },
    testTimeout: 120_000,
  },
});
