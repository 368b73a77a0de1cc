import type { Tracer, TracerInjection } from '../../../../engine/study/tracers.ts';
import type { CellArrays } from '../cell-arrays.ts';
import type { Deck, Placed } from '../deck.ts';
import type { Place } from '../place.ts';
import type { Row } from '../tables.ts';
import { takeArray } from './cell-values.ts';

/** What the keywords have said of one tracer. */
export interface DeckTracer {
  readonly name: string;
  readonly unit: string;
  /** One that the water does not carry is read, and left out of the study. */
  readonly inWater: boolean;
  readonly place: Place;
  /** The name of its TBLK array, and its TVDP table. */
  array?: string;
  rows?: Row<'depth' | 'concentration'>[];
  readonly injections: Placed<TracerInjection>[];
  readonly aquifers: Map<string, Placed<{ concentration: number }>>;
}

function initialOf(
  deck: Deck,
  arrays: CellArrays,
  { name, array, rows }: DeckTracer,
  n: number,
): Tracer['initial'] {
  const path = ['tracers', n, 'initial'];
  if (rows) {
    if (array)
      deck.log.error(rows[0].place, `Tracer ${name} starts both from TBLK and TVDP; keep one.`);
    deck.origins.set([...path, 'rows'], (row) => rows.at(row ?? 0)?.place);
    return {
      kind: 'depth',
      rows: rows.map(({ depth, concentration }) => ({ depth, concentration })),
    };
  }
  const given = array ? takeArray(deck, arrays, array, [...path, 'concentration']) : 0;
  return { kind: 'cells', concentration: given ?? 0 };
}

export function buildTracers(deck: Deck, arrays: CellArrays): Partial<Tracer>[] {
  const { origins, tracers } = deck;
  return tracers
    .filter(({ inWater }) => inWater)
    .map((tracer, n) => {
      const { name, unit, place, injections } = tracer;
      const aquifers = [...tracer.aquifers];
      origins.set(['tracers', n], place);
      origins.set(['tracers', n, 'injections'], (m) => injections.at(m ?? 0)?.place);
      origins.set(['tracers', n, 'aquifers'], (m) => aquifers.at(m ?? 0)?.[1].place);
      return {
        name,
        unit,
        initial: initialOf(deck, arrays, tracer, n),
        injections: injections.map(({ well, from, until, concentration }) => ({
          well,
          from,
          ...(until !== undefined && { until }),
          concentration,
        })),
        aquifers: aquifers.map(([aquifer, { concentration }]) => ({ aquifer, concentration })),
      };
    });
}
