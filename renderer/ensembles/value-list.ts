/** A list of numbers in one field. */
import { numberText, readNumber } from '../forms/number-text.ts';

export function listText(values: readonly number[], factor: number): string {
  return values.map((value) => numberText(value, factor)).join(', ');
}

/** In SI. A comma parts two numbers, unless it could as well be a decimal mark. */
export function readList(
  typed: string,
  factor: number,
): { values: number[] } | { refusal: string } {
  const values = [];
  for (const word of typed.split(/,?[\s;]+|,$/).filter(Boolean)) {
    const parts = word.split(',');
    if (parts.length === 2 && !word.includes('.'))
      return { refusal: `For ${word}, type ${parts.join('.')} or ${parts.join(', ')}.` };
    if (/,0\d/.test(word)) return { refusal: `Type ${word} without commas.` };
    for (const part of parts) {
      const reading = readNumber(part, { factor });
      if ('refusal' in reading || reading.value === undefined)
        return { refusal: `"${part || word}" is not a number.` };
      values.push(reading.value);
    }
  }
  return { values };
}
