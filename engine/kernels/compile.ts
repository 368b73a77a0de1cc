/**
 * Compiles the AssemblyScript kernels, and writes them into kernels.generated.ts with a typed
 * binding for each, so that any bundler carries them and callers pass typed arrays, not offsets.
 */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';

const FOLDER = import.meta.dirname;
const SOURCES = join(FOLDER, 'assembly');
const FLAGS =
  '-O3 --debug --runtime stub --noAssert --use abort= --enable simd,threads --importMemory --sharedMemory ' +
  '--initialMemory 1 --maximumMemory 65536';

const BOUND_TYPES: Readonly<Record<string, string>> = {
  i32: 'number',
  f64: 'number',
  bool: 'boolean',
  void: 'void',
  I32: 'Int32Array',
  F64: 'Float64Array',
  F32: 'Float32Array',
  Pairs: 'Float64Array',
  SinglePairs: 'Float32Array',
  Blocks: 'Float64Array',
  Cells: 'Float64Array',
  Part: 'Parts',
  Fluid: 'Stored',
  Jacobian: 'Stored',
  MultiPoint: 'Stored',
  Sparse: 'Stored',
  Sliced: 'Stored',
};
/** As many as member.ts passes on after a part. */
const MOST_PARTED_ARGUMENTS = 14;

const exported = new Set(readFileSync(join(SOURCES, 'index.ts'), 'utf8').match(/\w+(?=,| })/g));

/** TypeScript's tools reject a decorator on a function, so the helpers get theirs here. */
function withInlining(source: string): string {
  return source.replace(/^(?:export )?function (\w+)/gm, (declaration, name: string) =>
    exported.has(name) ? declaration : `@inline ${declaration}`,
  );
}

async function compile(): Promise<Uint8Array> {
  let binary: Uint8Array | undefined;
  const { error } = await asc.main(
    ['assembly/index.ts', '--baseDir', FOLDER, '--outFile', 'kernels.wasm', ...FLAGS.split(' ')],
    {
      stderr: process.stderr,
      readFile(name, baseDir) {
        return name.endsWith('.ts')
          ? withInlining(readFileSync(join(baseDir, name), 'utf8'))
          : null;
      },
      writeFile(_name, contents) {
        if (typeof contents !== 'string') binary = contents;
      },
    },
  );
  if (error || !binary) throw new Error('The kernels did not compile.');
  return binary;
}

/** The kernels whose first parameter is a part. The team runs them, by their place in this list. */
const parted: string[] = [];

function passed(key: string, type: string): string {
  if (type.endsWith('Array')) return `${key}.byteOffset`;
  return type === 'Stored' ? `${key}.address` : key;
}

function binding(name: string, parameterList: string, result: string): string {
  const parameters = [...parameterList.matchAll(/(\w+): (\w+)/g)].map(
    ([, key, type]) => [key, BOUND_TYPES[type]] as const,
  );
  const declared = parameters.map(([key, type]) => `${key}: ${type}`).join(', ');
  const values = parameters.map(([key, type]) => passed(key, type)).join(', ');
  const inParts = parameters[0][1] === 'Parts';
  if (inParts && parameters.length > MOST_PARTED_ARGUMENTS + 1)
    throw new Error(`${name} has too many parameters.`);
  const call = inParts ? `run(${parted.push(name) - 1}, ${values})` : `raw.${name}(${values})`;
  return `    ${name}: (${declared}): ${BOUND_TYPES[result]} => ${result === 'void' ? 'void ' : ''}${call},`;
}

const bindings = readdirSync(SOURCES)
  .filter((name) => name.endsWith('.ts'))
  .flatMap((name) => [
    ...readFileSync(join(SOURCES, name), 'utf8').matchAll(
      /^export function (\w+)\(([^)]*)\): (\w+)/gm,
    ),
  ])
  .filter(([, name]) => exported.has(name))
  .map(([, name, parameters, result]) => binding(name, parameters, result));

writeFileSync(
  join(FOLDER, 'kernels.generated.ts'),
  `// Written by compile.ts from the sources in assembly/.
import type { Parts } from './parts.ts';

/** A record that the kernels know as a class; see \`Arena.record\`. */
export interface Stored {
  readonly address: number;
}

export const PARTED_KERNELS: readonly string[] = ${JSON.stringify(parted)};
export const BINARY: string = '${Buffer.from(await compile()).toString('base64')}';

export function bind(
  exports: unknown,
  run: (kernel: number, parts: Parts, ...values: (number | boolean)[]) => number,
) {
  const raw = exports as Record<string, (...values: (number | boolean)[]) => number>;
  return {
${bindings.join('\n')}
  };
}
`,
);
