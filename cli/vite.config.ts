import { resolve } from 'node:path';
import { defineConfig, type Plugin } from 'vite';

const BUILTIN_IMPORT = /^import (\{[^}]*\}|[\w$]+) from ("node:[\w/]+");$/gm;

/**
 * Importing one of Node's modules loads all that it otherwise loads on demand, such as promises,
 * streams and web cryptography. Asking for it as `require` does is several times quicker.
 */
const lazyBuiltins: Plugin = {
  name: 'lazy-builtins',
  renderChunk: (code) =>
    code.replace(
      BUILTIN_IMPORT,
      (_, names: string, module: string) =>
        `const ${names.replaceAll(' as ', ': ')} = process.getBuiltinModule(${module});`,
    ),
};

/** Bundles the command with its libraries: a few small files load far faster than hundreds. */
export default defineConfig({
  root: resolve(import.meta.dirname, '..'),
  publicDir: false,
  plugins: [lazyBuiltins],
  ssr: { noExternal: true, external: ['better-sqlite3', 'ws'] },
  build: {
    ssr: true,
    target: 'node24',
    outDir: 'out/cli',
    minify: true,
    rolldownOptions: {
      input: { main: 'cli/main.ts', 'engine-child': 'cli/engine-child.ts' },
      // All in one folder, so that a module finds its neighbours as it does among the sources.
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
