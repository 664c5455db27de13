import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  // csv-parse's usual build needs Node's Buffer.
  resolve: { alias: { 'csv-parse/sync': 'csv-parse/browser/esm/sync' } },
  worker: { format: 'es' },
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    // The page's Content Security Policy allows no data: URLs.
    assetsInlineLimit: 0,
    // Graphviz is large, but only the layout worker loads it.
    chunkSizeWarningLimit: 1500,
    license: { fileName: 'licenses.txt' },
  },
});
