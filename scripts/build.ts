/**
 * Builds into `out/`: everything, or only the parts named as arguments. With `--if-stale` it does
 * nothing unless a source has changed since the last whole build.
 */
import { execFileSync } from 'node:child_process';
import { globSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import * as electronVite from 'electron-vite';
import * as vite from 'vite';

const STAMP = 'out/built-at';
const SOURCES = ['{engine,projects,cli,electron,renderer}/**', '*.config.ts', 'package*.json'];

async function buildElectronPart(part: 'main' | 'preload' | 'renderer'): Promise<void> {
  const { config } = await electronVite.resolveConfig({ logLevel: 'warn' }, 'build', 'production');
  await vite.build(config?.[part]);
}

/** The two libraries that the package exports, with their types. */
async function buildLibraries(): Promise<void> {
  await vite.build({
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true, external: ['better-sqlite3', 'zod'] },
    build: {
      ssr: 'projects/library/index.ts',
      outDir: 'out/library',
      target: 'node20',
      rolldownOptions: {
        transform: {
          inject: { 'Map.groupBy': [resolve('projects/library/group-by.ts'), 'groupBy'] },
        },
        checks: { ineffectiveDynamicImport: false },
      },
    },
  });
  const lib = { entry: 'engine/schemes/index.ts', formats: ['es' as const], fileName: 'index' };
  await vite.build({
    configFile: false,
    logLevel: 'warn',
    build: { lib, outDir: 'out/schemes', target: 'es2024', minify: false },
  });
  const tsc = ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.library.json'];
  const typesOnly = ['--noCheck', '--noEmit', 'false', '--emitDeclarationOnly'];
  execFileSync(process.execPath, [...tsc, ...typesOnly], { stdio: 'inherit' });
}

const PARTS: Record<string, (() => unknown) | undefined> = {
  kernels: () =>
    execFileSync(process.execPath, ['engine/kernels/compile.ts'], { stdio: 'inherit' }),
  command: () => vite.build({ configFile: 'cli/vite.config.ts', logLevel: 'warn' }),
  libraries: buildLibraries,
  main: () => buildElectronPart('main'),
  preload: () => buildElectronPart('preload'),
  renderer: () => buildElectronPart('renderer'),
};

function changedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function isStale(): boolean {
  const builtAt = changedAt(STAMP);
  return globSync(SOURCES).some((path) => changedAt(path) > builtAt);
}

async function buildParts(names: readonly string[]): Promise<void> {
  for (const name of names) {
    const buildPart = PARTS[name];
    if (!buildPart) throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
    console.error(`Building the ${name}`);
    await buildPart();
  }
}

const { values, positionals } = parseArgs({
  options: { 'if-stale': { type: 'boolean' } },
  allowPositionals: true,
});
process.env.NODE_ENV = 'production';
if (positionals.length > 0) {
  await buildParts(positionals);
} else if (!values['if-stale'] || isStale()) {
  await buildParts(Object.keys(PARTS));
  writeFileSync(STAMP, new Date().toISOString());
}
