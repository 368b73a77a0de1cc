/** What `octoflood ensemble` tells its user. */
import { OUTCOME_NAMES, OUTCOMES } from '../../engine/ensemble/outcomes.ts';
import { describeCounts } from '../../engine/ensemble/results.ts';
import { CONVENTION, spreadOf } from '../../engine/ensemble/statistics.ts';
import { fromSI, unitOf, type UnitSystem } from '../../engine/study/units.ts';
import type { EnsembleId, EnsembleInfo, MemberInfo } from '../../projects/ensembles/api.ts';
import type { ProjectFile } from '../../projects/store/project-file.ts';
import { printNote, printWarning } from '../terminal.ts';

/** A line for each failure, for each notice of the runner, and for each tenth of the members. */
export class ProgressNotes {
  readonly #file: ProjectFile;
  readonly #id: EnsembleId;
  readonly #failures = new Set<number>();
  #tenths = -1;
  #notice: string | null = null;

  constructor(file: ProjectFile, id: EnsembleId) {
    this.#file = file;
    this.#id = id;
  }

  show({ counts, status, message }: EnsembleInfo): void {
    if (counts.failed > this.#failures.size) this.#showFailures();
    if (status === 'running' && message !== null && message !== this.#notice) printNote(message);
    this.#notice = message;
    const tenths = Math.floor((10 * (counts.done + counts.failed)) / counts.members);
    if (tenths > this.#tenths) printNote(describeCounts(counts));
    this.#tenths = tenths;
  }

  #showFailures(): void {
    for (const { member, failure } of this.#file.members.list(this.#id)) {
      if (failure === null || this.#failures.has(member)) continue;
      this.#failures.add(member);
      printWarning(`Member ${member} failed. ${failure}`);
    }
  }
}

export function ensembleSummary(
  { counts }: EnsembleInfo,
  members: readonly MemberInfo[],
  units: UnitSystem,
): string {
  const row = (label: string, cells: readonly string[]): string =>
    label.padEnd(30) + cells.map((cell) => cell.padStart(14)).join('');
  const rows = OUTCOME_NAMES.map((name) => {
    const { label, quantity } = OUTCOMES[name];
    const { p90, p50, p10 } = spreadOf(members.map(({ outcomes }) => outcomes?.[name] ?? null));
    const unit = unitOf(quantity, units).label;
    const cells = [p90, p50, p10].map((value) =>
      Number.isNaN(value) ? '-' : String(Number(fromSI(value, quantity, units).toPrecision(5))),
    );
    return row(unit ? `${label} (${unit})` : label, cells);
  });
  const heading = row('At the end', ['P90', 'P50', 'P10']);
  return [
    heading,
    ...rows,
    '',
    `From ${describeCounts(counts)}. NPV is at the prices in ensemble.json.`,
    CONVENTION,
  ].join('\n');
}
