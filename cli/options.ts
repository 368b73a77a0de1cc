import { InvalidArgumentError, Option } from 'commander';
import { numericsSchema, optionHelp, type Numerics } from '../engine/study/numerics.ts';
import { toSI } from '../engine/study/units.ts';

/**
 * The numerics that have a flag, each with what its value is called in the help; null makes a
 * switch. The flag's name, help, unit and range all come from the option's own declaration.
 */
const NUMERICS_FLAGS = {
  flux: 'SCHEME',
  refine: 'N',
  coarsen: 'N',
  uniform: null,
  refineAxes: 'AXES',
  maxStep: 'DAYS',
  tracerScheme: 'SCHEME',
  tracerSteps: 'N',
} satisfies Partial<Record<keyof Numerics, string | null>>;

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function numericsOption(key: keyof Numerics, valueName: string | null): Option {
  const schema = numericsSchema.shape[key];
  const { label = key, help = '', quantity = 'dimensionless' } = optionHelp.get(schema) ?? {};
  const flag = `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  if (valueName === null) return new Option(flag, `${label}. ${help}`);
  return new Option(`${flag} <${valueName}>`, `${label}. ${help}`).argParser((text) => {
    const value = DECIMAL.test(text) ? toSI(Number(text), quantity, 'metric') : text;
    const result = schema.safeParse(value);
    if (!result.success) throw new InvalidArgumentError(`${result.error.issues[0].message}.`);
    return result.data;
  });
}

export function numericsOptions(): Option[] {
  const flags = Object.entries(NUMERICS_FLAGS) as [keyof Numerics, string | null][];
  return flags.map(([key, valueName]) => numericsOption(key, valueName));
}

/** A study's numerics, overridden by those among a command's parsed options. */
export function withFlags(numerics: Numerics, options: Partial<Numerics>): Numerics {
  const given = Object.fromEntries(
    Object.entries(options).filter(([key]) => key in NUMERICS_FLAGS),
  );
  // Two-point fluxes are inconsistent where a cell meets finer neighbours.
  const needsNonlinear = numerics.flux === 'tpfa' && ('refine' in given || 'coarsen' in given);
  return { ...numerics, ...(needsNonlinear && { flux: 'ntpfa' }), ...given };
}

export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && value >= least && value <= most) return value;
    const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number ${range}.`);
  };
}
