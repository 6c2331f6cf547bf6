import { defineConfig } from 'vite';
import { countries } from './countries-plugin.ts';

export default defineConfig({
  base: './',
  plugins: [countries()],
  worker: { format: 'es' },
});
