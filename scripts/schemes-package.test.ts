import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { withSchemeTables } from '../cli/verification/scheme-tables.ts';
import { scratchFolder } from '../projects/testing/scratch-folder.ts';

const ROOT = join(import.meta.dirname, '..');
const page = readFileSync(join(ROOT, 'docs/schemes.md'), 'utf8');

it("type-checks and runs the manual's example against the built package", () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/octoflood'), 'junction');
  const [, example] = /```ts\n([^]*?)```/.exec(page);
  writeFileSync(join(cwd, 'example.mts'), example);
  const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  node(tsc, '--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2024', 'example.mts');
  expect(node('example.mts').trim()).toBe(/\/\/ (.*)\n$/.exec(example)[1]);
});

it('has current tables in the manual', () => {
  expect(page).toBe(withSchemeTables(page));
});
