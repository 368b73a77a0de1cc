import type { Liquid, PvtRegion } from '../../../engine/study/fluids.ts';
import type { EquilibriumRegion } from '../../../engine/study/initial.ts';
import type { UnitSystem } from '../../../engine/study/units.ts';
import { DeckAquifers } from './build/aquifers.ts';
import type { DeckTracer } from './build/tracers.ts';
import type { CellArrays } from './cell-arrays.ts';
import type { RegionKind, Section } from './keyword.ts';
import { DeckConnections } from './keywords/connections.ts';
import type { DeckMap } from './map-axes.ts';
import { DeckLog } from './log.ts';
import { Origins } from './origins.ts';
import { DeckError, FatalDeckError, type Place } from './place.ts';
import type { Row } from './tables.ts';
import { Timeline } from './timeline.ts';

export type Placed<T> = T & { readonly place: Place };
type WithoutDensity<L> = L extends Liquid ? Omit<L, 'surfaceDensity'> : never;
export type DeckLiquid = Placed<WithoutDensity<Liquid>> & { readonly rowPlaces?: readonly Place[] };

/** One entry for each region, in SI. */
interface RegionData {
  oil?: DeckLiquid[];
  water?: DeckLiquid[];
  density?: Placed<{ oil: number; water: number }>[];
  rock?: Placed<PvtRegion['rock']>[];
  swof?: Row<'sw' | 'krw' | 'kro' | 'pc'>[][];
  swfn?: Row<'sw' | 'krw' | 'pc'>[][];
  sof2?: Row<'so' | 'kro'>[][];
  pcLimits?: Placed<{ limit?: number }>[];
  equilibrium?: Placed<EquilibriumRegion>[];
}

/** All that the keywords read so far have said. */
export class Deck {
  readonly file: string;
  readonly log = new DeckLog();
  readonly origins = new Origins();
  readonly timeline = new Timeline();
  readonly aquifers = new DeckAquifers();
  readonly tracers: DeckTracer[] = [];
  readonly regions: RegionData = {};
  readonly regionCounts: Record<RegionKind, number> = { saturation: 1, pvt: 1, equilibration: 1 };
  /** COORD, ZCORN, DXV, DYV and DZV, in the grid's unit of length. */
  readonly geometry = new Map<string, Placed<{ values: Float64Array }>>();
  /** The folders that PATHS names. */
  readonly aliases = new Map<string, string>();
  readonly connections = new DeckConnections();
  readonly map: DeckMap = {};
  /** Set for a file that is read on its own, to hold the arrays with names that no deck has. */
  otherArrays?: Map<string, Float64Array>;
  section?: Section;
  title = '';
  /** What SCALECRS says. */
  threePoint = false;
  units: UnitSystem = 'metric';
  /** Metres in the grid's unit of length, where GRIDUNIT gives one. */
  gridUnit?: number;
  arrays?: CellArrays;

  constructor(file: string) {
    this.file = file;
  }

  /** Whether what belongs in these sections may stand here. A file on its own has no sections. */
  admits(sections: readonly Section[]): boolean {
    return this.otherArrays !== undefined || sections.some((section) => section === this.section);
  }

  /** For a keyword that cannot be read without the grid's size. */
  cells(place: Place): CellArrays {
    if (this.arrays) return this.arrays;
    throw new FatalDeckError(
      place,
      `The size of the grid is not known here: ${this.otherArrays ? 'SPECGRID must come first' : 'RUNSPEC needs DIMENS'}.`,
    );
  }

  /** Reports that the deck lacks one of `keywords`, unless an earlier error is the reason. */
  lacks(section: Section, keywords: readonly string[], what: string): void {
    if (['INCLUDE', ...keywords].some((name) => this.log.failed.has(name))) return;
    const place = this.log.placeOf(section) ?? { file: this.file };
    this.log.error(
      place,
      `The deck lacks ${what}: the ${section} section needs ${keywords.join(' or ')}.`,
    );
  }
}

export function unsupportedError(place: Place, name: string, feature: string): DeckError {
  return new DeckError(
    place,
    `${name} is not supported (${feature}), and leaving it out would change the answer.`,
  );
}
