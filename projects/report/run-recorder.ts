import { DEFAULT_PRICES } from '../../engine/economics/prices.ts';
import type { Report, SimulationEvent, Summary } from '../../engine/flow/results.ts';
import type { NamedStudy } from '../named-study.ts';
import { type StudyReport, studyReport } from './document.ts';
import { survey, type SurveyInput } from './maps/survey.ts';
import { isFlowing, type ReportedRun, type Subject } from './subject.ts';

/** Keeps what a report needs of a run that goes into no project. */
export class RunRecorder {
  readonly #source: NamedStudy;
  readonly #startedAt = new Date();
  readonly #summaries: Summary[] = [];
  readonly #log: ReportedRun['log'][number][] = [];
  #statistics: Report['statistics'] | null = null;
  #state: Omit<SurveyInput, 'study'> = {};

  constructor(source: NamedStudy) {
    this.#source = source;
  }

  /** Passes the events on. */
  *follow(events: Iterable<SimulationEvent>): Generator<SimulationEvent> {
    for (const event of events) {
      this.#add(event);
      yield event;
    }
  }

  #add(event: SimulationEvent): void {
    if (event.kind === 'log') this.#log.push(event);
    if (event.kind !== 'report') return;
    this.#summaries.push(event.summary);
    this.#statistics = event.statistics;
    const cells = event.cells();
    this.#state =
      event.step === 0
        ? { start: { values: cells.waterSaturation, octree: cells.octree } }
        : { ...this.#state, end: cells };
    if (isFlowing(event.summary))
      this.#state = { ...this.#state, flow: { time: event.summary.time, field: event.flow() } };
  }

  /** Once the run has ended. */
  report(prices: Subject['prices'] = DEFAULT_PRICES): StudyReport {
    const { name, study, warnings } = this.#source;
    const writtenAt = new Date();
    const run: ReportedRun = {
      status: 'done',
      message: null,
      createdAt: this.#startedAt.toISOString(),
      wallSeconds: (writtenAt.getTime() - this.#startedAt.getTime()) / 1000,
      statistics: this.#statistics,
      summaries: this.#summaries,
      log: this.#log,
    };
    const entry = {
      name,
      study,
      importWarnings: warnings,
      run,
      survey: survey({ study, ...this.#state }),
    };
    return studyReport({
      title: study.title.trim() || name,
      writtenAt,
      units: study.units,
      prices,
      cases: [entry],
      ensembles: [],
    });
  }
}
