import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { withSchemeTables } from '../cli/verification/scheme-tables.ts';
import { scratchFolder } from '../projects/testing/scratch-folder.ts';

const ROOT = join(import.meta.dirname, '..');
const pageOf = (name) => readFileSync(join(ROOT, `docs/${name}.md`), 'utf8');

/** npm runs the tests on the package's own Node, and users' scripts get the system's. */
const SYSTEM_NODE = process.env.npm_node_execpath ?? process.execPath;

it.each(['schemes', 'scripting'])(
  'type-checks and runs the example of %s.md against the built package',
  (name) => {
    const cwd = scratchFolder();
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(ROOT, join(cwd, 'node_modules/octoflood'), 'junction');
    const [, example] = /```ts\n([^]*?)```/.exec(pageOf(name));
    writeFileSync(join(cwd, 'example.mts'), example);
    const node = (...args) => execFileSync(SYSTEM_NODE, args, { cwd, encoding: 'utf8' });
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
    node(tsc, '--strict', '--module', 'nodenext', '--target', 'es2024', 'example.mts');
    expect(node('example.mjs').trim()).toBe(/\/\/ (.*)\n$/.exec(example)[1]);
  },
);

it('has current tables in the manual', () => {
  expect(pageOf('schemes')).toBe(withSchemeTables(pageOf('schemes')));
});
