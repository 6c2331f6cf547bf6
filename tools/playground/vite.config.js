import { defineConfig } from 'vite';
import { countries } from './countries-plugin.ts';
import { manual } from './manual-plugin.ts';

export default defineConfig({
  base: './',
  plugins: [countries(), manual()],
  worker: { format: 'es' },
});
