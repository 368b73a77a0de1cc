import { InvalidArgumentError, Option } from 'commander';
import type { z } from 'zod';
import { type SlurmSettings, slurmSettingsSchema } from '../engine/ensemble/slurm-settings.ts';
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

/** The same for Slurm's settings, whose flags start with --slurm. */
const SLURM_FLAGS: Record<keyof SlurmSettings, string> = {
  partition: 'NAME',
  account: 'NAME',
  minutes: 'N',
  megabytes: 'N',
  atOnce: 'N',
  folder: 'DIR',
  command: 'TEXT',
  options: 'TEXT',
};

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function optionFor(key: string, schema: z.ZodType, valueName: string | null): Option {
  const { label = key, help = '', quantity = 'dimensionless' } = optionHelp.get(schema) ?? {};
  const flag = `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  if (valueName === null) return new Option(flag, `${label}. ${help}`);
  return new Option(`${flag} <${valueName}>`, `${label}. ${help}`).argParser((text) => {
    // An account may well be named by a number.
    const isNumber = DECIMAL.test(text) && !schema.safeParse(text).success;
    const value = isNumber ? toSI(Number(text), quantity, 'metric') : text;
    const result = schema.safeParse(value);
    if (!result.success)
      throw new InvalidArgumentError(result.error.issues[0].message.replace(/\.?$/, '.'));
    return result.data;
  });
}

export function numericsOptions(): Option[] {
  const flags = Object.entries(NUMERICS_FLAGS) as [keyof Numerics, string | null][];
  return flags.map(([key, valueName]) => optionFor(key, numericsSchema.shape[key], valueName));
}

const slurmKey = (key: string): string => `slurm${key[0].toUpperCase()}${key.slice(1)}`;

export function slurmOptions(): Option[] {
  const flags = Object.entries(SLURM_FLAGS) as [keyof SlurmSettings, string][];
  return flags.map(([key, valueName]) =>
    optionFor(slurmKey(key), slurmSettingsSchema.shape[key], valueName),
  );
}

/** The settings that are among a command's parsed options. */
export function slurmFlags(options: object): Partial<SlurmSettings> {
  const parsed = new Map<string, unknown>(Object.entries(options));
  const given = Object.keys(SLURM_FLAGS).filter((key) => parsed.has(slurmKey(key)));
  return Object.fromEntries(given.map((key) => [key, parsed.get(slurmKey(key))]));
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
