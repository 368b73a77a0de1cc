import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { SCHEMES } from '../../engine/schemes/catalogue.ts';
import type { Scheme } from '../../engine/schemes/scheme.ts';
import { schemeNamed } from '../../engine/schemes/solve.ts';
import type { AcceptanceTest } from '../../engine/schemes/verification/acceptance.ts';
import { ACCEPTANCE_TESTS } from '../../engine/schemes/verification/catalogue.ts';
import { runTest, type TestResult } from '../../engine/schemes/verification/run.ts';
import { explainingFileErrors, messageOf } from '../../projects/files/file-errors.ts';
import { replaceTextFile } from '../../projects/files/replace-file.ts';
import { InputError } from '../../projects/input-error.ts';
import { counted, print, printNote } from '../terminal.ts';
import { PLOT_FOLDER, type SchemeResults, verificationReport } from '../verification/report.ts';
import {
  aligned,
  countOf,
  resultNotes,
  resultRows,
  VERDICT_WORDS,
} from '../verification/tables.ts';

export interface VerifyOptions {
  readonly full?: boolean;
  readonly out?: string;
}

function chosenSchemes(name: string | undefined): readonly Scheme[] {
  try {
    return name === undefined ? SCHEMES : [schemeNamed(name)];
  } catch (error) {
    throw new InputError(messageOf(error));
  }
}

function printResult(result: TestResult): void {
  const { test, verdict, measurements } = result;
  print(`\n  ${test.title} (${test.source}): ${VERDICT_WORDS[verdict]}`);
  const rows = measurements.length > 0 ? aligned(resultRows(result)) : [];
  for (const line of [...rows.map((row) => row.join('  ')), ...resultNotes(result)]) {
    print(`    ${line.trimEnd()}`);
  }
}

function verifyScheme(
  scheme: Scheme,
  full: boolean,
  tests: readonly AcceptanceTest[],
): SchemeResults {
  print(`${scheme.name}: ${scheme.title}. ${scheme.paper}.`);
  const results = tests
    .filter((test) => test.scheme === scheme.name && (full || test.quick > 0))
    .map((test) => {
      const result = runTest(test, full);
      printResult(result);
      return result;
    });
  print('');
  return { scheme, results };
}

function writeReport(all: readonly SchemeResults[], folder: string, name: string): void {
  const { page, pictures } = verificationReport(all);
  for (const [file, content] of [...pictures, [name, page]]) {
    const path = join(folder, file);
    explainingFileErrors(path, () => {
      replaceTextFile(path, content);
    });
  }
  printNote(`Wrote ${join(folder, name)}, with ${counted(pictures.size, 'picture')}.`);
}

export function verify(
  name: string | undefined,
  { full = false, out }: VerifyOptions,
  tests = ACCEPTANCE_TESTS,
): void {
  const schemes = chosenSchemes(name);
  if (out !== undefined && !full)
    throw new InputError('Only --full writes files: add it to --out.');
  const folder = out ?? '.';
  // A folder that cannot be written to must show before minutes of work, not after.
  if (full) {
    explainingFileErrors(folder, () => {
      mkdirSync(join(folder, PLOT_FOLDER), { recursive: true });
      accessSync(folder, constants.W_OK);
    });
  }
  const all = schemes.map((scheme) => verifyScheme(scheme, full, tests));
  const results = all.flatMap((each) => each.results);
  print(
    `${counted(results.length, 'test')} of ${counted(all.length, 'scheme')}: ` +
      `${countOf(results, 'pass')} passed, ${countOf(results, 'deviation')} with a stated ` +
      `deviation, ${countOf(results, 'miss')} missed.`,
  );
  if (!full) print('--full adds the finer levels and the slow tests, and judges every order.');
  else writeReport(all, folder, name ? `verification-${name}.md` : 'verification.md');
  const missed = all.filter((each) => countOf(each.results, 'miss') > 0);
  if (missed.length > 0) {
    throw new Error(
      `Figures were missed by ${missed.map(({ scheme }) => scheme.name).join(', ')}.`,
    );
  }
}
