import { unitOf } from '../../../../engine/study/units.ts';
import type { DeckTracer } from '../build/tracers.ts';
import {
  choice,
  integer,
  real,
  required,
  text,
  unsupported,
  upperCase,
  type ValuesOf,
  wellName,
} from '../items.ts';
import {
  custom,
  inSections,
  type Keywords,
  nextRecord,
  type Occurrence,
  recordList,
} from '../keyword.ts';
import { DeckError, quote } from '../place.ts';
import { parseTable } from '../tables.ts';
import { type ArraySpec, readArray } from './arrays.ts';

/** A keyword's eight letters leave three for the tracer's name, after TBLKF or TVDPF. */
export const TRACER_LETTERS = 3;
const PREFIX = 'TBLKF'.length;

const CONCENTRATIONS: ArraySpec = {
  about: "A tracer's initial concentration in each cell, as in TBLKFSEA.",
  sections: ['SOLUTION'],
  initial: 0,
};

const TRACER = {
  name: required(upperCase),
  phase: required(choice({ WAT: true, WATER: true, OIL: false, GAS: false })),
  unit: text,
  solutionPhase: unsupported(),
  partitionTables: unsupported(0),
  adsorbingPhase: unsupported('NO'),
};

const WTRACER = {
  well: wellName,
  tracer: required(upperCase),
  concentration: required(real()),
  cumulativeFactor: unsupported(0),
  recyclingGroup: unsupported(),
};

const AQANTRC = {
  aquifer: required(integer),
  tracer: required(upperCase),
  concentration: required(real()),
};

function define({ name, phase, unit }: ValuesOf<typeof TRACER>, { deck, place }: Occurrence): void {
  if (deck.tracers.some((other) => other.name === name))
    throw new DeckError(place, `TRACER defines ${quote(name)} twice.`);
  if (!phase)
    deck.log.warn(place, `Tracer ${name} is left out, since only water carries tracers here.`);
  const perVolume = unit && `${unit}/${unitOf('surfaceVolume', deck.units).label}`;
  const own = { name, unit: perVolume ?? '', inWater: phase, place };
  deck.tracers.push({ ...own, injections: [], aquifers: new Map() });
}

/** With `letters`, so much of the name must fit. Where TRACER has failed, that is error enough. */
function named(name: string, at: Occurrence, letters = Infinity): DeckTracer | undefined {
  const { tracers, log } = at.deck;
  const fitting = tracers.filter((tracer) => tracer.name.slice(0, letters) === name);
  if (fitting.length === 1 || log.failed.has('TRACER')) return fitting.at(0);
  const fault =
    fitting.length === 0
      ? 'no TRACER before it defines such a tracer'
      : `the names ${fitting.map((tracer) => tracer.name).join(' and ')} start alike`;
  throw new DeckError(at.place, `${at.name} names ${quote(name)}, but ${fault}.`);
}

/** The tracer of a keyword such as TBLKFSEA, in which F stands for the free state. */
function startingTracer(keyword: string, at: Occurrence): DeckTracer | undefined {
  const tracer = named(keyword.slice(PREFIX), at, TRACER_LETTERS);
  if (keyword[PREFIX - 1] === 'F') return tracer;
  if (!tracer?.inWater) return undefined;
  const free = `${keyword.slice(0, PREFIX - 1)}F${keyword.slice(PREFIX)}`;
  throw new DeckError(
    at.place,
    `A tracer in water has only a free state: ${keyword} must be ${free}.`,
  );
}

/** Takes an array such as TBLKFSEA for its tracer's initial state. */
export function tracerArray(name: string, at: Occurrence): ArraySpec {
  const tracer = startingTracer(name, at);
  if (tracer) tracer.array = name;
  return CONCENTRATIONS;
}

function readCells(at: Occurrence): void {
  readArray(at.name, tracerArray(at.name, at), at);
}

/** Without TNUM every cell takes the first table, so any others are passed over. */
function readDepths(at: Occurrence): void {
  const { scanner } = at;
  const tracer = startingTracer(at.name, at);
  const rows = parseTable(at, nextRecord(at), { depth: 'length', concentration: 'dimensionless' });
  if (tracer) tracer.rows = rows;
  while (scanner.more() && !/^[a-z]/i.test(scanner.peekLine())) {
    if (scanner.slash()) continue;
    nextRecord(at);
    at.deck.log.warn(at.place, `Every cell takes the first table of ${at.name}.`);
  }
}

function inject(values: ValuesOf<typeof WTRACER>, at: Occurrence): void {
  const { place, deck } = at;
  const { concentration } = values;
  const { now } = deck.timeline;
  const injections = named(values.tracer, at)?.injections ?? [];
  for (const { name: well } of deck.timeline.matching(values.well, at.name, place)) {
    const last = injections.findLastIndex((spell) => spell.well === well);
    if (last >= 0 && injections[last].until === undefined) {
      if (injections[last].concentration === concentration) continue;
      if (injections[last].from === now) injections.splice(last, 1);
      else injections[last].until = now;
    }
    if (concentration !== 0) injections.push({ well, from: now, concentration, place });
  }
}

export const TRACER_KEYWORDS: Keywords = {
  ...inSections(['PROPS'], {
    TRACER: recordList(
      'Tracers. Those in oil or gas are left out, with a warning.',
      TRACER,
      define,
    ),
  }),
  ...inSections(['SOLUTION'], {
    'TBLK*': custom(CONCENTRATIONS.about, readCells),
    'TVDP*': custom("A tracer's initial concentration by depth, as in TVDPFSEA.", readDepths),
    AQANTRC: recordList("A tracer's concentration in an aquifer.", AQANTRC, (values, at) => {
      const entry = { concentration: values.concentration, place: at.place };
      named(values.tracer, at)?.aquifers.set(String(values.aquifer), entry);
    }),
  }),
  ...inSections(['SCHEDULE'], {
    WTRACER: recordList("A tracer's concentration in what a well injects.", WTRACER, inject),
  }),
};
