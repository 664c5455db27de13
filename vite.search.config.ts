import { defineConfig } from 'vite';

// Loading the fifty modules of `residua search` one by one is a good part of its time on a large packed log.
// So the built command is replaced by a bundle of itself. Errors stay shared, since main.js tells them by class.
export default defineConfig({
  build: {
    ssr: 'dist/cli/commands/search.js',
    outDir: 'dist/cli/commands',
    emptyOutDir: false,
    rolldownOptions: {
      external: [/\/errors\.js$/],
      makeAbsoluteExternalsRelative: true,
      output: { chunkFileNames: 'search.[name].js' },
    },
  },
});
