/** A study as JSON: the same fields in SI, with typed arrays as plain ones and NaN as null. */
import type { z } from 'zod';
import { studySchema, type Study } from '../../engine/study/study.ts';
import { fileError } from '../files/file-errors.ts';
import { describeShapeError } from '../shape-errors.ts';
import { parseJson } from './json-file.ts';

type Container = Record<PropertyKey, unknown>;

function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && value !== null;
}

/** Indented to be read and edited, with whatever holds only plain values kept on one line. */
function layOut(value: unknown, indent: string): string {
  if (value instanceof Float64Array) return JSON.stringify(Array.from(value));
  if (!isContainer(value) || !Object.values(value).some(isContainer)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const lines = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => inner + (isList ? '' : `${JSON.stringify(key)}: `) + layOut(item, inner));
  return `${isList ? '[' : '{'}\n${lines.join(',\n')}\n${indent}${isList ? ']' : '}'}`;
}

export function studyToJson(study: Study): string {
  return `${layOut(study, '')}\n`;
}

/** JSON does not mark which lists are typed arrays, but the schema objects to just those. */
function restoreTypedArray(root: unknown, path: readonly PropertyKey[]): void {
  const parent = path.slice(0, -1).reduce((node, key) => (node as Container)[key], root);
  const key = path.at(-1);
  if (key === undefined || !isContainer(parent)) return;
  const list = parent[key];
  if (Array.isArray(list) && list.every((item) => typeof item === 'number' || item === null)) {
    parent[key] = Float64Array.from(list, (item: number | null) => item ?? NaN);
  }
}

function reword(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'this field is missing';
  const isValues = issue.code === 'invalid_union' && issue.discriminator === undefined;
  return isValues ? 'expected a number or an array of numbers' : undefined;
}

/** Checks the shape alone. `file` is for messages. */
export function studyFromJson(text: string, file: string): Study {
  const plain = parseJson(text, file);
  if (!isContainer(plain) || !('grid' in plain)) throw fileError(file, 'This is not a study.');
  if (
    typeof plain.version === 'number' &&
    plain.version > studySchema.shape.version.unwrap().value
  ) {
    throw fileError(file, 'This study needs a newer version of Octoflood.');
  }
  for (const { code, path } of studySchema.safeParse(plain).error?.issues ?? []) {
    if (code === 'custom' || code === 'invalid_union') restoreTypedArray(plain, path);
  }
  const result = studySchema.safeParse(plain, { error: reword });
  if (!result.success) throw fileError(file, describeShapeError(result.error));
  return result.data;
}
