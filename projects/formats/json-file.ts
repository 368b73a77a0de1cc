import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { explainingFileErrors, fileError, messageOf } from '../files/file-errors.ts';
import { decodeText } from './text.ts';

/** V8's longest string is a little over this. */
const LARGEST_JSON = 500 * 2 ** 20;

export function readJsonText(path: string): string {
  return explainingFileErrors(path, () => {
    if (statSync(path).size > LARGEST_JSON)
      throw fileError(path, 'A file of JSON is at most 500 MB.');
    const bytes = readFileSync(path);
    // JSON in UTF-16 always has zero bytes. Any other encoding could only be guessed at.
    if (!isUtf8(bytes) && !bytes.includes(0))
      throw fileError(path, 'This file is not in UTF-8. Save it as UTF-8.');
    return decodeText(bytes);
  });
}

/** `file` is for messages. */
export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [cause, line] = messageOf(error).split(/ (?:in JSON )?at position \d+ \(line /);
    const place = line ? parseInt(line) : undefined;
    throw fileError(file, `This is not valid JSON: ${cause.replace(/\s+/g, ' ')}.`, place);
  }
}

/** In valid JSON, the first key that one object has twice. Parsing would drop the earlier unseen. */
export function repeatedKey(text: string): { key: string; line: number } | undefined {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: key, index } of text.matchAll(/("(?:[^"\\]|\\.)*")(?:\s*:)?|[{}]/g)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (token !== key) {
      if (open.at(-1)?.has(key)) return { key, line: text.slice(0, index).split('\n').length };
      open.at(-1)?.add(key);
    }
  }
  return undefined;
}
