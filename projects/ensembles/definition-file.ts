/** An ensemble's definition as users write it: in JSON, and in the units that they work in. */
import { z } from 'zod';
import {
  type Definition,
  definitionSchema,
  type Factor,
} from '../../engine/ensemble/definition.ts';
import { PARAMETER_NAMES, PARAMETERS } from '../../engine/ensemble/parameters.ts';
import { REALISATION_FIELDS } from '../../engine/ensemble/realisations.ts';
import { type Quantity, toSI, UNIT_SYSTEMS, type UnitSystem } from '../../engine/study/units.ts';
import { fileError } from '../files/file-errors.ts';
import { parseJson, readJsonText, repeatedKey } from '../formats/json-file.ts';
import { describeShapeError } from '../shape-errors.ts';

const fileSchema = definitionSchema.extend({ units: z.enum(UNIT_SYSTEMS).optional() });

/** The fields of a factor that are in its parameter's unit. */
const MEASURED = ['values', 'min', 'max', 'mode', 'mean', 'median', 'deviation'];

function converted<Part extends object>(
  part: Part,
  quantityOf: (key: string) => Quantity | undefined,
  units: UnitSystem,
): Part {
  const entries = Object.entries(part).map(([key, value]: [string, unknown]) => {
    const quantity = quantityOf(key);
    if (quantity === undefined) return [key, value];
    const convert = (number: unknown): number => toSI(Number(number), quantity, units);
    return [key, Array.isArray(value) ? value.map(convert) : convert(value)];
  });
  return Object.fromEntries(entries) as Part;
}

function inSI(definition: Definition, units: UnitSystem): Definition {
  const factor = <Kind extends Factor>(given: Kind): Kind => {
    const { quantity } = PARAMETERS[given.parameter];
    return converted(given, (key) => (MEASURED.includes(key) ? quantity : undefined), units);
  };
  const rules = new Map(Object.entries(REALISATION_FIELDS));
  const { sweeps, distributions, realisations } = definition;
  return {
    ...definition,
    sweeps: sweeps.map(factor),
    distributions: distributions.map(factor),
    ...(realisations && {
      realisations: converted(realisations, (key) => rules.get(key)?.[2], units),
    }),
  };
}

function reword(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return 'this field is missing';
  if (issue.path?.at(-1) === 'parameter')
    return `there is no parameter ${JSON.stringify(issue.input)}`;
  return issue.path?.at(-1) === 'target'
    ? 'expected a name or a number in quotes, such as "2"'
    : undefined;
}

/** Checks the shape alone. `studyUnits` hold unless the file names its own. */
export function readDefinition(path: string, studyUnits: UnitSystem): Definition {
  const text = readJsonText(path);
  const plain = parseJson(text, path);
  const repeated = repeatedKey(text);
  if (repeated) throw fileError(path, `The field ${repeated.key} is given twice.`, repeated.line);
  const result = fileSchema.safeParse(plain, { error: reword });
  if (!result.success) {
    const isUnknown = result.error.issues.some((issue) => issue.path.at(-1) === 'parameter');
    const choice = isUnknown ? `\nThe parameters are ${PARAMETER_NAMES.join(', ')}.` : '';
    throw fileError(path, describeShapeError(result.error) + choice);
  }
  const { units = studyUnits, ...definition } = result.data;
  return inSI(definition, units);
}
