import { cellCount } from '../../../../engine/study/grid.ts';
import type { Study } from '../../../../engine/study/study.ts';
import {
  amountUnit,
  disperses,
  injectedConcentration,
  injectionTimes,
} from '../../../../engine/study/tracers.ts';
import { INSTANT } from '../../../../engine/wells/schedule.ts';
import type { DeckText, Item } from './deck-text.ts';
import { tracerNames, wellNames } from './names.ts';
import type { Records } from './records.ts';
import { eclipseUnits } from './unit-system.ts';

/** A study's tracers, in each of the sections that have a part of them. */
export class DeckTracers {
  readonly names: readonly string[];
  readonly #study: Study;
  readonly #deck: DeckText;
  readonly #times: readonly number[];

  constructor(study: Study, deck: DeckText) {
    this.names = tracerNames(study, deck.note);
    this.#study = study;
    this.#deck = deck;
    this.#times = injectionTimes(study.tracers);
  }

  define(): void {
    const { note } = this.#deck;
    const records = this.#study.tracers.map((tracer, n): Item[] => {
      if (disperses(tracer))
        note(`A deck does not hold the dispersion and diffusion of tracer "${tracer.name}".`);
      const unit = amountUnit(tracer, eclipseUnits(this.#study));
      const fits = unit !== undefined && /^[\w%-]{1,8}$/.test(unit);
      if (!fits && tracer.unit !== '')
        note(`The concentrations of tracer "${tracer.name}" are in ${tracer.unit}.`);
      return [this.names[n], 'WAT', fits ? unit : undefined];
    });
    this.#deck.list('TRACER', records);
  }

  writeInitialState(): void {
    const { tracers, aquifers, grid } = this.#study;
    tracers.forEach(({ initial }, n) => {
      if (initial.kind === 'cells') {
        this.#deck.array(`TBLKF${this.names[n]}`, initial.concentration, cellCount(grid));
        return;
      }
      const rows = initial.rows.map(({ depth, concentration }): Item[] => [
        [depth, 'length'],
        concentration,
      ]);
      this.#deck.tables(`TVDPF${this.names[n]}`, [rows]);
    });
    const inAquifers = tracers.flatMap((tracer, n) =>
      tracer.aquifers.map(({ aquifer, concentration }): Item[] => [
        aquifers.findIndex(({ name }) => name === aquifer) + 1,
        this.names[n],
        concentration,
      ]),
    );
    this.#deck.list('AQANTRC', inAquifers);
  }

  nextChange(after: number): number {
    return this.#times.find((time) => time > after + INSTANT) ?? Infinity;
  }

  /** Adds what differs at `time` from the time before it. */
  change(before: number, time: number, records: Records): void {
    const { tracers, wells } = this.#study;
    if (tracers.length === 0) return;
    const names = wellNames(this.#study, this.#deck.note);
    tracers.forEach((tracer, n) => {
      wells.forEach(({ name }, well) => {
        const [was, is] = [before, time].map((at) =>
          injectedConcentration(tracer, name, at + INSTANT),
        );
        if (is !== was) records.add('WTRACER', [names[well], this.names[n], is]);
      });
    });
  }
}
