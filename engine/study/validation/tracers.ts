import type { Study } from '../study.ts';
import type { Tracer } from '../tracers.ts';
import { FINITE, type Findings, NOT_NEGATIVE, type Path, type Range } from './findings.ts';

/** Far beyond any unit's needs, and still within the single precision of stored results. */
export const CONCENTRATION: Range = { min: 0, max: 1e30, wording: 'between 0 and 1e30' };

const MIXING = {
  longitudinalDispersivity: ['The dispersivity along the flow', NOT_NEGATIVE, 'length'],
  transverseDispersivity: ['The dispersivity across the flow', NOT_NEGATIVE, 'length'],
  diffusivity: ['The diffusivity', NOT_NEGATIVE, 'diffusivity'],
} as const;

const INJECTION = {
  from: ['The start', NOT_NEGATIVE, 'time'],
  until: ['The end', FINITE, 'time'],
  concentration: ['The concentration', CONCENTRATION],
} as const;

const ROW = {
  depth: ['The depth', FINITE, 'length'],
  concentration: ['The concentration', CONCENTRATION],
} as const;

function checkName(n: number, { tracers }: Study, findings: Findings): void {
  const path = ['tracers', n, 'name'];
  const { name } = tracers[n];
  if (name.trim() === '') findings.error(path, `Tracer ${n + 1} has no name.`);
  else if (name.includes(':'))
    findings.error(
      path,
      `Tracer ${name} has a colon, which in results comes before a well's name.`,
    );
  else if (tracers.findIndex((other) => other.name === name) < n)
    findings.error(path, `Two tracers are named ${name}.`);
}

function checkInitial(
  path: Path,
  { name, initial }: Tracer,
  active: Uint8Array | undefined,
  findings: Findings,
): void {
  if (initial.kind === 'cells') {
    const rule = [`Tracer ${name}'s initial concentration`, CONCENTRATION] as const;
    if (active) findings.cells([...path, 'concentration'], initial.concentration, rule, active);
    return;
  }
  const { rows } = initial;
  const table = `the depth table of tracer ${name}`;
  if (rows.length < 2)
    findings.error([...path, 'rows'], `There must be two or more rows in ${table}.`);
  rows.forEach((row, n) => {
    findings.fields([...path, 'rows', n], row, ROW, ` in row ${n + 1} of ${table}`);
    if (n > 0 && row.depth <= rows[n - 1].depth)
      findings.error(
        [...path, 'rows', n, 'depth'],
        `Row ${n + 1} of ${table} is not below row ${n}.`,
      );
  });
}

function checkInjections(
  path: Path,
  { name, injections }: Tracer,
  { wells, schedule }: Study,
  findings: Findings,
): void {
  const known = new Set(wells.map((well) => well.name));
  const injectors = new Set(
    schedule.wellChanges.flatMap(({ well, control }) => (control?.role === 'injector' ? well : [])),
  );
  const ends = new Map<string, number>();
  for (const [n, injection] of [...injections.entries()].sort(([, a], [, b]) => a.from - b.from)) {
    const { well, from, until = Infinity, concentration } = injection;
    const what = `tracer ${name} in well ${well}`;
    findings.fields([...path, n], injection, INJECTION, ` of ${what}`);
    if (!known.has(well)) {
      findings.error([...path, n, 'well'], `Tracer ${name} goes into ${well}, which is no well.`);
    } else if (!injectors.has(well) && concentration > 0) {
      findings.warning([...path, n, 'well'], `Well ${well} never injects, so it adds no ${name}.`);
    }
    if (until <= from) {
      findings.error([...path, n, 'until'], `An injection of ${what} must end after it starts.`);
    } else if (from < (ends.get(well) ?? -Infinity)) {
      const when = findings.show(from, 'time');
      findings.error([...path, n, 'from'], `Two injections of ${what} overlap at ${when}.`);
    }
    ends.set(well, Math.max(until, ends.get(well) ?? -Infinity));
  }
}

function checkAquiferWater(path: Path, tracer: Tracer, study: Study, findings: Findings): void {
  tracer.aquifers.forEach(({ aquifer, concentration }, n) => {
    const where = ` of tracer ${tracer.name} in aquifer ${aquifer}`;
    findings.number([...path, n, 'concentration'], concentration, ROW.concentration, where);
    if (!study.aquifers.some(({ name }) => name === aquifer))
      findings.error([...path, n], `Tracer ${tracer.name} is in ${aquifer}, which is no aquifer.`);
    else if (tracer.aquifers.findIndex((other) => other.aquifer === aquifer) < n)
      findings.error([...path, n], `The concentration${where} is given twice.`);
  });
}

/** `active` is absent while the study's arrays do not fit its grid. */
export function checkTracers(
  study: Study,
  active: Uint8Array | undefined,
  findings: Findings,
): void {
  study.tracers.forEach((tracer, n) => {
    const path = ['tracers', n];
    checkName(n, study, findings);
    findings.fields(path, tracer, MIXING, ` of tracer ${tracer.name}`);
    checkInitial([...path, 'initial'], tracer, active, findings);
    checkInjections([...path, 'injections'], tracer, study, findings);
    checkAquiferWater([...path, 'aquifers'], tracer, study, findings);
  });
}
