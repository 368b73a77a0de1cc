/** Names as Eclipse's files can hold them: eight plain characters, with no quote and no wildcard. */
import type { Study } from '../../../../engine/study/study.ts';
import { TRACER_LETTERS } from '../keywords/tracers.ts';

const LONGEST = 8;

function plain(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .trim()
    .replace(/[^\w !#%&()+,./:;<=>@^~-]/gu, '_');
}

/** `short`, or else it with a number at its end. It joins `taken`, which is in capitals. */
export function unusedName(short: string, taken: Set<string>): string {
  let name = short;
  for (let n = 1; name === '' || taken.has(name.toUpperCase()); n++)
    name = `${short.slice(0, LONGEST - 1 - String(n).length)}~${n}`;
  taken.add(name.toUpperCase());
  return name;
}

/**
 * Maps each name to itself if it fits, and otherwise to a short form that no other has in any letter
 * case. `reserved` words are given to none.
 */
export function fittedNames(
  kind: string,
  names: readonly string[],
  note: (message: string) => void,
  reserved: readonly string[] = [],
): (name: string) => string {
  const taken = new Set(reserved);
  const misfits = [...new Set(names)].filter((name) => {
    const fits = name !== '' && name.length <= LONGEST && plain(name) === name;
    if (!fits || taken.has(name.toUpperCase())) return true;
    taken.add(name.toUpperCase());
    return false;
  });
  const fitted = new Map<string, string>();
  for (const name of misfits) {
    // Long names tend to differ at their ends, as in "Producer 12".
    const whole = plain(name).replaceAll(' ', '_');
    const short = unusedName(
      whole.length > LONGEST ? whole.slice(0, 5) + whole.slice(-3) : whole,
      taken,
    );
    fitted.set(name, short);
    note(
      `The ${kind} "${name}" is called ${short}: Eclipse's names are unique in eight plain characters.`,
    );
  }
  return (name) => fitted.get(name) ?? name;
}

/** The same in a deck and in result files. */
export function wellNames({ wells }: Study, note: (message: string) => void): string[] {
  const names = wells.map((well) => well.name);
  return names.map(fittedNames('well', names, note, ['FIELD']));
}

/** The same in a deck and in result files, where a tracer's name is the end of a keyword. */
export function tracerNames({ tracers }: Study, note: (message: string) => void): string[] {
  const shortened = tracers.map(({ name }) =>
    plain(name)
      .toUpperCase()
      .replace(/[^A-Z\d]/g, '')
      .slice(0, TRACER_LETTERS),
  );
  const taken = new Set(['', ...shortened.filter((short, n) => short === tracers[n].name)]);
  return tracers.map(({ name }, index) => {
    let short = shortened[index];
    if (short === name) return name;
    for (let n = 1; taken.has(short); n++)
      short = `${shortened[index].slice(0, TRACER_LETTERS - String(n).length)}${n}`;
    taken.add(short);
    note(
      `The tracer "${name}" is called ${short}: Eclipse's keywords have room for three capitals.`,
    );
    return short;
  });
}
