import { cellIndex, type CellPosition, describeCell } from '../study/grid.ts';
import type { WellChange } from '../study/schedule.ts';
import type { Study } from '../study/study.ts';
import { judgeEconomics, judgeFlow, type Verdict } from './economics.ts';
import type { OpenWell } from './open-well.ts';
import { type Groups, INSTANT, WellSchedule, type WellSettings } from './schedule.ts';
import type { WellSet } from './well-set.ts';

/** What the run itself has done to a well. */
interface History {
  closure?: { readonly reason: Verdict['reason']; lastTried: number };
  /** Whether it was opened in place of another. */
  followsOn: boolean;
  /** The cells in which workovers have closed it. */
  plugged: Set<number>;
  attempts: number;
}

export interface OperationsState {
  /** The time up to which the schedule has been applied. */
  readonly reached: number;
  readonly endedBy?: string;
  readonly histories: readonly (Omit<History, 'plugged'> & { plugged: number[] })[];
}

/** Something that the run has done of its own accord, worded to follow "At day 10, ". */
export interface Action {
  readonly text: string;
  /** Whether the user can hardly have meant it. */
  readonly unplanned: boolean;
}

/** The wells as the schedule and the run's own closures, workovers and tests leave them. */
export class Operations {
  /** The well whose closure ends the run at the next report, if any. */
  endedBy?: string;
  private readonly study: Study;
  private readonly schedule: WellSchedule;
  private histories: History[];
  private reached = -Infinity;

  constructor(study: Study) {
    this.study = study;
    this.schedule = new WellSchedule(study);
    this.histories = study.wells.map(() => ({ followsOn: false, plugged: new Set(), attempts: 0 }));
  }

  get nextChange(): number {
    return this.schedule.nextChange;
  }

  get groups(): Groups {
    return this.schedule.groups;
  }

  get wells(): WellSettings[] {
    return this.schedule.wells.map((well, index) => {
      const { closure, followsOn, plugged } = this.histories[index];
      const planned = followsOn ? 'open' : well.status;
      const status = closure ? (well.closesAs ?? 'shut') : planned;
      return this.without(plugged, { ...well, status });
    });
  }

  /** Applies the schedule up to `time`, and says whether any well or group is now different. */
  advanceTo(time: number): boolean {
    if (this.nextChange > time + INSTANT) return false;
    this.reached = time;
    const [wells, groups] = [this.wells, new Map(this.groups)];
    this.schedule.advanceTo(time, (index, change) => {
      this.override(this.histories[index], change);
    });
    return (
      this.wells.some((well, index) => !flowAlike(well, wells[index])) ||
      [...this.groups].some(([name, group]) => group !== groups.get(name))
    );
  }

  /** Closes what a finished step has shown to be due. As in Flow, tests count from its start, `time`. */
  review(time: number, wells: WellSet): Action[] {
    const closesStalled = this.study.schedule.stalledWells === 'close';
    return wells.open.flatMap((well, index) => {
      if (!well) return [];
      const verdict =
        (closesStalled ? judgeFlow(well) : undefined) ??
        judgeEconomics(well, () => (wells.trial(well.settings) ?? well).potential);
      return verdict ? this.carryOut(verdict, well, this.histories[index], time) : [];
    });
  }

  /** Tries the closed wells whose turn it is, and opens those that pass. */
  test(time: number, wells: WellSet): Action[] {
    return this.schedule.wells.flatMap((well, index) => {
      const history = this.histories[index];
      const { closure } = history;
      const { testing } = well;
      if (!closure || !testing?.[closure.reason]) return [];
      const due = time + INSTANT >= closure.lastTried + testing.interval;
      if (!due || history.attempts >= (testing.attempts ?? Infinity)) return [];
      closure.lastTried = time;
      history.attempts++;
      // An economic test starts from all completions, and works the well over anew.
      const plugged = new Set(closure.reason === 'economic' ? [] : history.plugged);
      if (!this.passes({ ...well, status: 'open' }, plugged, wells)) return [];
      Object.assign(history, { closure: undefined, plugged });
      return [
        { text: `well ${well.name} passes its test, and is opened again.`, unplanned: false },
      ];
    });
  }

  save(): OperationsState {
    const histories = structuredClone(this.histories).map((history) => ({
      ...history,
      plugged: [...history.plugged],
    }));
    return { reached: this.reached, endedBy: this.endedBy, histories };
  }

  restore({ reached, endedBy, histories }: OperationsState): void {
    this.advanceTo(reached);
    this.endedBy = endedBy;
    this.histories = structuredClone(histories).map((history) => ({
      ...history,
      plugged: new Set(history.plugged),
    }));
  }

  /** Adds to `plugged` the workovers that it takes. */
  private passes(settings: WellSettings, plugged: Set<number>, wells: WellSet): boolean {
    for (;;) {
      const well = wells.trial(this.without(plugged, settings));
      if (!well || well.stalled) return false;
      const verdict = judgeEconomics(well, () => well.potential);
      if (!verdict?.completions) return !verdict;
      for (const completion of verdict.completions) plugged.add(this.cellOf(completion));
    }
  }

  private carryOut(verdict: Verdict, well: OpenWell, history: History, time: number): Action[] {
    const { name, closesAs = 'shut', economicLimits, testing } = well.settings;
    const { reason, cause, completions = [] } = verdict;
    const cells = completions.map((completion) => this.cellOf(completion));
    for (const cell of cells) history.plugged.add(cell);
    const survives = well.completions.some((open) => !history.plugged.has(this.cellOf(open)));
    if (cells.length > 0 && survives) {
      const where = cells.map((cell) => describeCell(this.study.grid, cell)).join(', ');
      return [{ text: `well ${name} ${cause}, and is closed in ${where}.`, unplanned: false }];
    }

    history.closure = { reason, lastTried: time };
    if (economicLimits?.endRun) this.endedBy ??= name;
    const until = testing?.[reason] ? 'passes a test' : 'is opened again';
    const text = `well ${name} ${cause}. It is ${closesAs} until it ${until}.`;
    const actions = [{ text, unplanned: reason === 'physical' }];
    const next = this.study.wells.findIndex((other) => other.name === economicLimits?.followOn);
    if (next >= 0 && this.wells[next].status !== 'open') {
      Object.assign(this.histories[next], { followsOn: true, closure: undefined });
      const successor = this.study.wells[next].name;
      actions.push({ text: `well ${successor} is opened in its place.`, unplanned: false });
    }
    return actions;
  }

  /** What the schedule says outweighs what the run has done. */
  private override(history: History, { status, control, testing, reopen = [] }: WellChange): void {
    if (status) history.followsOn = false;
    if (status || (control && history.closure?.reason === 'physical')) history.closure = undefined;
    if (testing) history.attempts = 0;
    for (const position of reopen) history.plugged.delete(this.cellOf(position));
  }

  private without(plugged: ReadonlySet<number>, well: WellSettings): WellSettings {
    if (plugged.size === 0) return well;
    const completions = well.completions.map((completion) =>
      plugged.has(this.cellOf(completion)) ? { ...completion, open: false } : completion,
    );
    return { ...well, completions };
  }

  private cellOf(position: CellPosition): number {
    return cellIndex(this.study.grid, position);
  }
}

/** Whether two settings of a well make it flow alike. Lists of completions are shared until they change. */
function flowAlike(a: WellSettings, b: WellSettings): boolean {
  const [first, second] = [a, b].map((well) =>
    JSON.stringify({ ...well, completions: [], observed: null }),
  );
  return a.completions === b.completions && first === second;
}
