import type { Prices } from '../../engine/economics/prices.ts';
import { designOf, type MemberDesign } from '../../engine/ensemble/design.ts';
import { type Outcomes, outcomesOf } from '../../engine/ensemble/outcomes.ts';
import {
  type CurveName,
  FIELD_CURVES,
  fullCurve,
  WELL_CURVES,
} from '../../engine/ensemble/results.ts';
import type { Study } from '../../engine/study/study.ts';
import type { ProjectFile } from '../store/project-file.ts';
import type { EnsembleCurves, EnsembleId, MemberInfo } from './api.ts';

/** Reads one ensemble's results. It is asked again as each member ends, so it keeps what cannot change. */
export class ResultsReader {
  readonly id: EnsembleId;
  readonly study: Study;
  readonly #file: () => ProjectFile;
  readonly #design: readonly MemberDesign[];
  readonly #times: readonly number[];
  #valued = { prices: '', outcomes: new Map<number, Outcomes>() };

  constructor(file: () => ProjectFile, id: EnsembleId) {
    const { definition, studyHash } = file().ensembles.get(id);
    this.id = id;
    this.study = file().studies.get(studyHash);
    this.#file = file;
    this.#design = designOf(definition);
    this.#times = [0, ...this.study.schedule.reportTimes];
  }

  members(prices: Prices, running: ReadonlyMap<number, number | null> = new Map()): MemberInfo[] {
    const ended = new Map(
      this.#file()
        .members.list(this.id)
        .map((one) => [one.member, one]),
    );
    return this.#design.map((design): MemberInfo => {
      const { member } = design;
      const record = ended.get(member);
      const open = running.has(member) ? 'running' : 'waiting';
      return {
        ...design,
        status: !record ? open : record.failure === null ? 'done' : 'failed',
        progress: running.get(member) ?? null,
        message: record?.failure ?? null,
        warnings: record?.warnings ?? [],
        outcomes: record?.failure === null ? this.#outcomes(member, prices) : null,
      };
    });
  }

  /** Of the field, or of the well at this place among the study's. */
  curves(names: readonly CurveName[], well?: number): EnsembleCurves[] {
    if (well !== undefined && well >= this.study.wells.length)
      throw new Error('There is no such well.');
    const unknown = names.find(
      (name) => !(name in (well === undefined ? FIELD_CURVES : WELL_CURVES)),
    );
    if (unknown)
      throw new Error(`${well === undefined ? 'The field' : 'A well'} has no curve "${unknown}".`);
    const { ensembles, members: table } = this.#file();
    const members = table
      .list(this.id)
      .flatMap(({ member, failure }) => (failure === null ? member : []));
    const stored = members.map((member) =>
      well === undefined
        ? table.fieldCurves(this.id, member)
        : table.wellCurves(this.id, member, well),
    );
    const [times, { counts }] = [Float64Array.from(this.#times), ensembles.get(this.id)];
    return names.map((name) => {
      const curves = stored.map((all) => fullCurve(all, name, times.length));
      return { times, members, curves, counts };
    });
  }

  #outcomes(member: number, prices: Prices): Outcomes {
    const key = JSON.stringify(prices);
    if (key !== this.#valued.prices) this.#valued = { prices: key, outcomes: new Map() };
    const known = this.#valued.outcomes.get(member);
    if (known) return known;
    const field = this.#file().members.fieldCurves(this.id, member);
    const outcomes = outcomesOf(
      { times: this.#times.slice(0, field.oilTotal.length), field },
      prices,
    );
    this.#valued.outcomes.set(member, outcomes);
    return outcomes;
  }
}
