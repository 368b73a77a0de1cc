import type { Geology } from '../flow/geology.ts';
import type { CellState, OctreeCells } from '../flow/results.ts';
import { type Gridding, Model, type OctreeState, type RunContext } from '../flow/model.ts';
import { Recycler } from '../grid/supply.ts';
import { initialState } from '../properties/equilibration.ts';
import { type Leaves, listLeaves } from './forest.ts';
import { cellTolerance, Indicators } from './indicators.ts';
import { planAhead } from './look-ahead.ts';
import { presentNeeds } from './marking.ts';
import { describeLeaves, type Octree, OctreeBuilder } from './octree.ts';
import { transfer } from './transfer.ts';

/** A grid is made to last at most this many steps, and no longer than this times the run so far. */
const STEPS_AHEAD = 32;
const LEAST_STEPS_AHEAD = 2;
const SHARE_AHEAD = 1;
/** A grid is replaced early once a leaf that could be finer is this many times over the tolerance. */
const OUTGROWN = 3;
/** At this many times, the front has left the fine cells, and the step is taken again on a finer grid. */
const ESCAPED = 5;
const MOST_RETAKES = 3;
/** A grid is kept if a new one would change less than this share of its leaves. */
const WORTH_CHANGING = 0.15;

/** One grid of a run, with all that lives as long as it does. */
interface Stage {
  readonly octree: Octree;
  readonly model: Model;
  readonly indicators: Indicators;
}

function release({ model, indicators }: Stage): void {
  model.release();
  indicators.release();
}

/** The user is told if less than this share of the study's cells can ever merge. */
const LEAST_MERGEABLE = 0.25;

/** A run on an octree that follows the front, or on a uniform refinement. */
export class AdaptiveGrid implements Gridding {
  readonly warnings: string[] = [];
  private current: Stage;
  private readonly context: RunContext;
  private readonly builder: OctreeBuilder;
  private readonly tolerance: number;
  /** The time up to which the grid was made to serve. */
  private servesUntil = 0;
  private retakes = 0;
  /** The memory of the present octree, and then that of the one before. */
  private readonly recyclers = [new Recycler(), new Recycler()];

  constructor(context: RunContext, geology: Geology) {
    const { study } = context;
    const { uniform } = study.numerics;
    const builder = new OctreeBuilder(study, geology);
    const { studyDepth, finest } = builder.lattice;
    this.context = context;
    this.builder = builder;
    if (studyDepth > 0 && builder.mergeableShare() < LEAST_MERGEABLE) {
      this.warnings.push(
        'Faults, folded layers, regions and contrasts of the rock keep most cells from merging, so coarsening saves little.',
      );
    }
    this.tolerance = cellTolerance(study, builder.lattice, geology.mesh.cells.count);
    this.current = this.initialise(
      this.build(listLeaves(builder.forest(uniform ? finest : studyDepth))),
    );

    // The initial state is set anew on each finer grid. Merging waits for the first step, and goes
    // by transfer, so that the volumes in place are those of the study's cells.
    for (let pass = studyDepth; pass < finest && !uniform; pass++) {
      const { octree } = this.current;
      const leaves = listLeaves(builder.forestFor(octree, this.deeperBy(1), studyDepth));
      if (leaves.count === octree.leaves.count) break;
      release(this.current);
      this.current = this.initialise(this.build(leaves, octree));
    }
  }

  get model(): Model {
    return this.current.model;
  }

  prepare(time: number, step: number): void {
    if (this.context.study.numerics.uniform || this.retakes > 0 || time + step <= this.servesUntil)
      return;
    this.context.stopwatch.time('regridding', () => {
      const { octree, model, indicators } = this.current;
      const longest = Math.min(STEPS_AHEAD * step, SHARE_AHEAD * time);
      const worst = indicators.measureFront();
      const { needs, horizon } = planAhead(
        octree,
        model,
        indicators,
        LEAST_STEPS_AHEAD * step,
        longest,
      );
      const leaves = listLeaves(this.builder.forestFor(octree, needs));
      const splits = needs.filter((need, leaf) => need > octree.depths[leaf]).length;
      const added = (splits * leaves.forest.brood) / leaves.count;
      const change = added + Math.abs(1 - octree.leaves.count / leaves.count);
      const moves = change > WORTH_CHANGING || worst > OUTGROWN;
      // A grid that lacks next to nothing can wait longer for the next look.
      const waits = !moves && added < WORTH_CHANGING / 2;
      this.servesUntil =
        time + (waits ? Math.max(horizon, Math.min(longest, 2 * horizon)) : horizon);
      if (moves) this.moveTo(leaves);
    });
  }

  approve(): boolean {
    if (this.context.study.numerics.uniform) return true;
    return this.context.stopwatch.time('regridding', () => {
      const { octree, model, indicators } = this.current;
      const worst = indicators.worstFront();
      if (worst > OUTGROWN) this.servesUntil = 0;
      this.retakes = worst > ESCAPED && this.retakes < MOST_RETAKES ? this.retakes + 1 : 0;
      if (this.retakes === 0) return true;
      const leaves = listLeaves(this.builder.forestFor(octree, this.deeperBy(2)));
      model.newton.reject();
      this.moveTo(leaves);
      return false;
    });
  }

  cellState(): CellState {
    const { unknowns, count } = this.model.fluid;
    const pressure = new Float32Array(count);
    const waterSaturation = new Float32Array(count);
    for (let cell = 0; cell < count; cell++) {
      pressure[cell] = unknowns[2 * cell];
      waterSaturation[cell] = unknowns[2 * cell + 1];
    }
    return { pressure, waterSaturation, octree: this.octree() };
  }

  octree(): OctreeCells {
    return describeLeaves(this.current.octree);
  }

  save(): OctreeState {
    const { octree, model } = this.current;
    const { forest, node, count } = octree.leaves;
    const places = new Int32Array(4 * count).map(
      (_, n) => forest.place[4 * node[n >> 2] + (n & 3)],
    );
    return { places, fluxes: model.equations.fluxes.slice(), servesUntil: this.servesUntil };
  }

  restore({ places, fluxes, servesUntil }: OctreeState): void {
    const forest = this.builder.forest();
    for (let at = 0; at < places.length; at += 4)
      forest.require(places[at + 3], places[at], places[at + 1], places[at + 2]);
    release(this.current);
    this.current = this.initialise(this.build(listLeaves(forest)));
    this.model.equations.fluxes.set(fluxes);
    this.servesUntil = servesUntil;
  }

  /** The present needs, with no leaf merged. A coarse leaf smears the front, so it is trusted only so far. */
  private deeperBy(most: number): Int8Array {
    const { octree, indicators } = this.current;
    indicators.measureFront();
    return presentNeeds(octree, indicators).all.map((need, leaf) =>
      Math.max(octree.depths[leaf], Math.min(need, octree.depths[leaf] + most)),
    );
  }

  private build(leaves: Leaves, present?: Octree): Octree {
    const [spare] = this.recyclers.reverse();
    return this.builder.build(leaves, present, spare.reclaim());
  }

  private initialise(octree: Octree): Stage {
    const { study, curves } = this.context;
    const state = initialState(study, octree.mesh.cells, curves);
    return this.watched(octree, new Model(this.context, octree.reservoir, state));
  }

  private moveTo(leaves: Leaves): void {
    const left = this.current;
    const { octree, model } = left;
    const next = this.build(leaves, octree);
    this.current = this.watched(next, transfer(this.context, octree, model, next));
    release(left);
  }

  private watched(octree: Octree, model: Model): Stage {
    return {
      octree,
      model,
      indicators: new Indicators(this.context, octree, model, this.tolerance),
    };
  }
}
