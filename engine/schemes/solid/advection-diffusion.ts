/** The nonlinear system M(u) u = G(u) that the simulator's stencils and limited upwinding give. */
import { OUTSIDE } from '../../grid/mesh.ts';
import { ConvergenceError } from '../errors.ts';
import type { Mesh } from '../mesh.ts';
import type { Problem } from '../problem.ts';
import type { SolveOptions, Unknowns } from '../scheme.ts';
import { LinearSystem } from '../solve/linear.ts';
import { picard } from '../solve/picard.ts';
import { Balances, faceFluxes, type Flux } from './flux-terms.ts';
import { LimitedAdvection } from './limited-advection.ts';
import { type Monotonicity, nonlinearDiffusion } from './nonlinear-diffusion.ts';
import { applyLoad, type Load, Volumes } from './volumes.ts';

/** Anderson's mixing can cycle between the limiters' branches, so these take turns. */
const TACTICS = [{ depth: 5 }, { depth: 0, damping: 0.2 }, { depth: 3, damping: 0.3 }];
const ROUND = 250;
const MOST_ITERATIONS = 3000;

export class AdvectionDiffusion {
  readonly volumes: Volumes;
  private readonly monotonicity: Monotonicity;
  private readonly system: LinearSystem;
  private readonly balances: Balances;
  private readonly fluxes: Flux[];
  private readonly warnings: string[];

  constructor(mesh: Mesh, problem: Problem, monotonicity: Monotonicity) {
    const volumes = new Volumes(mesh, problem, 'centroid');
    const { flux, warnings } = nonlinearDiffusion(volumes, monotonicity);
    this.volumes = volumes;
    this.monotonicity = monotonicity;
    this.system = new LinearSystem(volumes.nodeCount, mesh.dimension);
    const rows = volumes.mesh.faces.cells.map((node) =>
      volumes.isDirichlet(node) ? OUTSIDE : node,
    );
    this.balances = new Balances(this.system, rows);
    this.fluxes = [flux];
    this.warnings = warnings;
    if (problem.velocity) {
      const advection = new LimitedAdvection(volumes, volumes.flows(problem.velocity));
      this.fluxes.push(advection.write.bind(advection));
    }
  }

  /** The nodes' values. `storage` times a cell's volume and value is added to what leaves it. */
  solve(
    load: Load,
    guess: Float64Array,
    options: SolveOptions,
    storage = 0,
  ): { values: Float64Array; iterations: number } {
    const { system, volumes } = this;
    let latest: Float64Array = guess.map((value, n) =>
      Number.isNaN(load.held[n]) ? value : load.held[n],
    );
    let iterations = 0;
    const assemble = (u: Float64Array): void => {
      latest = u;
      iterations++;
      applyLoad(system, load);
      for (let cell = 0; storage > 0 && cell < volumes.cellCount; cell++)
        system.add(cell, cell, storage * volumes.mesh.cells.volume[cell]);
      for (const flux of this.fluxes) flux(u, this.balances);
    };
    // Anderson's mix may be negative where no Picard iterate is.
    const admit = (mix: Float64Array, image: Float64Array): void => {
      for (let n = 0; n < mix.length; n++) if (mix[n] < 0 && image[n] >= 0) mix[n] = image[n];
    };
    const reduction = volumes.dimension === 3 ? 0.01 : 0;
    const settings = { reduction, admit: this.monotonicity === 'positive' ? admit : undefined };
    const { maxIterations = MOST_ITERATIONS } = options;
    for (let round = 0; ; round++) {
      const share = Math.min(ROUND, maxIterations - iterations);
      const tactic = { ...TACTICS[round % TACTICS.length], ...options, maxIterations: share };
      const goal = iterations + share;
      try {
        const { values } = picard(system, latest, assemble, { ...settings, ...tactic });
        return { values, iterations };
      } catch (error) {
        if (!(error instanceof ConvergenceError) || iterations < goal) throw error;
        if (iterations < maxIterations) continue;
        throw new ConvergenceError(error.message.replace(`after ${share} `, `after ${goal} `));
      }
    }
  }

  steady(options: SolveOptions): Unknowns {
    const load = this.volumes.load(0);
    const held = load.held.filter((value) => !Number.isNaN(value));
    const mean = held.reduce((sum, value) => sum + value, 0) / held.length;
    const guess = new Float64Array(this.volumes.nodeCount).fill(mean);
    const { values, iterations } = this.solve(load, guess, options);
    return { ...this.report(values), iterations };
  }

  report(values: Float64Array): Omit<Unknowns, 'iterations'> {
    const fluxes = faceFluxes(this.fluxes, values, this.volumes.mesh.faces.count);
    return { ...this.volumes.report(values, fluxes), warnings: this.warnings };
  }
}
