/** Moves water between injectors as the diagnostics suggest, and keeps what full simulations confirm. */
import { diagnose } from '../diagnostics/diagnose.ts';
import type { FlowField } from '../diagnostics/flow-field.ts';
import type { Diagnostics } from '../diagnostics/results.ts';
import { ConvergenceError, type SimulationOptions, type Summary } from '../flow/results.ts';
import { simulate } from '../flow/simulate.ts';
import type { Study } from '../study/study.ts';
import { gainOf, judge, netGain } from './judge.ts';
import type { RebalanceOptions } from './options.ts';
import { describeNoGain, OBSTACLES } from './reasons.ts';
import { rescheduled } from './reschedule.ts';
import { LEAST_GAIN, type Rebalanced, type RebalanceProgress, type Trial } from './results.ts';
import { reweighed, RULES } from './rules.ts';
import { type Period, periodAt, periodsOf, type Stretch, stretchesOf } from './stretches.ts';
import { type Plan, WaterBudget, type Weights } from './water-budget.ts';

/** At a stride of 1, an injector with twice the mean merit gets 40% more. */
const FIRST_STRIDE = 1;
/** Beyond this, a stride would make much of differences that are only the diagnostics' errors. */
const LONGEST_STRIDE = 10;
/** A proposal that moves less than this share of the water is not worth a simulation. */
const LEAST_MOVE = 0.01;
/** How often a proposal is made again after wells have shown that they cannot take it. */
const CORRECTIONS = 2;

type Working<Result> = Generator<RebalanceProgress, Result>;

interface Run {
  readonly summaries: readonly Summary[];
  /** At the last report of each period that the run reached. */
  readonly flows: readonly FlowField[];
}

interface Candidate {
  readonly weights: Weights;
  readonly plan: Plan;
  readonly trial: Trial;
  readonly summaries: readonly Summary[];
  readonly findings: readonly Diagnostics[];
}

class Search {
  private readonly trials: Trial[] = [];
  private readonly study: Study;
  private readonly options: RebalanceOptions & SimulationOptions;
  private readonly stretches: Stretch[];
  private readonly periods: Period[];

  constructor(study: Study, options: RebalanceOptions & SimulationOptions) {
    this.study = study;
    this.options = options;
    this.stretches = stretchesOf(study);
    this.periods = periodsOf(this.stretches, options.periods);
  }

  *run(): Working<Rebalanced> {
    const { study, trials, stretches, periods } = this;
    const impossible = (reason: string): Rebalanced => ({ kind: 'impossible', reason, trials });
    if (periods.length === 0) return impossible(OBSTACLES.lone);

    const { summaries: base, flows } = yield* this.simulate(study);
    const trial: Trial = { verdict: 'base', oilGain: 0, waterChange: 0 };
    trials.push(trial);
    const budget = new WaterBudget(stretches, periods, base, this.options);
    if (!budget.isShared) return impossible(OBSTACLES.apart);
    if (!budget.hasRoom) return impossible(OBSTACLES.full);
    if (!(base[base.length - 1].field.oilTotal > 0)) return impossible(OBSTACLES.dry);

    const weights = periods.map(() => study.wells.map(() => 1));
    const findings = flows.map(tablesOf);
    const best = yield* this.climb(budget, {
      weights,
      plan: new Map(),
      trial,
      summaries: base,
      findings,
    });
    if (netGain(best.trial) < LEAST_GAIN) {
      return { kind: 'no-gain', reason: describeNoGain(trials, this.isSpent), trials };
    }
    const gain = gainOf(base, best.summaries, periods);
    return { kind: 'gain', study: rescheduled(study, stretches, best.plan), gain, trials };
  }

  private get isSpent(): boolean {
    return this.trials.length >= this.options.simulations;
  }

  /**
   * The rules take turns. Each lengthens its stride while it gains, and shortens it when it does not.
   * One that has not yet failed also lengthens a stride that moves too little water to try.
   */
  private *climb(budget: WaterBudget, base: Candidate): Working<Candidate> {
    const turns = RULES.map((rule) => ({ rule, stride: FIRST_STRIDE, hasFailed: false }));
    let best = base;
    for (let isMoving = true; isMoving;) {
      isMoving = false;
      for (const turn of turns) {
        const weights = reweighed(
          best.weights,
          turn.rule(best.findings),
          turn.stride,
          this.options,
        );
        const before = this.trials.length;
        const better = yield* this.propose(budget, weights, base, best);
        const wasTried = this.trials.length > before;
        if (!wasTried && (turn.hasFailed || turn.stride >= LONGEST_STRIDE)) continue;
        const fails = wasTried && !better;
        turn.stride *= fails ? 1 / 3 : 1.5;
        turn.hasFailed ||= fails;
        best = better ?? best;
        isMoving = true;
      }
    }
    return best;
  }

  /** Gives the candidate if it is better than the best. */
  private *propose(
    budget: WaterBudget,
    weights: Weights,
    base: Candidate,
    best: Candidate,
  ): Working<Candidate | undefined> {
    for (let attempt = 0; attempt <= CORRECTIONS && !this.isSpent; attempt++) {
      const plan = budget.plan(weights);
      if (budget.moved(best.plan, plan) < LEAST_MOVE) break;
      let run: Run;
      try {
        run = yield* this.simulate(rescheduled(this.study, this.stretches, plan));
      } catch (error) {
        if (!(error instanceof ConvergenceError)) throw error;
        this.trials.push({ verdict: 'failed', oilGain: null, waterChange: null });
        break;
      }
      const { summaries, flows } = run;
      const trial = judge(base.summaries, summaries, best.trial);
      this.trials.push(trial);
      const hasLearnt = budget.learn(plan, summaries);
      if (trial.verdict === 'better') {
        return { weights, plan, trial, summaries, findings: flows.map(tablesOf) };
      }
      if (trial.verdict !== 'other-water' || !hasLearnt) break;
    }
    return undefined;
  }

  /** Tracers do not act on the flow, so they are left out. */
  private *simulate(study: Study): Working<Run> {
    const { periods, options } = this;
    const trials = [...this.trials];
    const endTime = study.schedule.reportTimes.at(-1) ?? 0;
    const mayEndEarly = study.schedule.wellChanges.some((change) => change.economicLimits?.endRun);
    const summaries: Summary[] = [];
    const flows: FlowField[] = [];
    for (const event of simulate({ ...study, tracers: [] }, { threads: options.threads })) {
      if (event.kind === 'progress') yield { trials, done: event.time / endTime };
      if (event.kind !== 'report') continue;
      summaries.push(event.summary);
      const period = periodAt(periods, event.step);
      if (period >= 0 && (mayEndEarly || event.step === periods[period].until)) {
        flows[period] = event.flow();
      }
    }
    return { summaries, flows };
  }
}

function tablesOf(flow: FlowField): Diagnostics {
  return diagnose(flow).tables;
}

/** Throws as `simulate` does if the study itself cannot be run. */
export function rebalance(
  study: Study,
  options: RebalanceOptions & SimulationOptions,
): Working<Rebalanced> {
  return new Search(study, options).run();
}
