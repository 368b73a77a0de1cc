import type { FluidState } from '../flow/fluid-state.ts';
import type { Rates, WellMode } from '../flow/results.ts';
import type { BlockMatrix } from '../linear/block-matrix.ts';
import type { Study } from '../study/study.ts';
import { GroupTargets } from './group-targets.ts';
import { addWell, clearWell, rateChange } from './linearisation.ts';
import { measuresOf } from './measures.ts';
import { OpenWell, type WellSites } from './open-well.ts';
import { efficiencyOf, type Groups, type WellSettings } from './schedule.ts';

export type { WellSites };

export interface WellReading extends Rates {
  readonly mode: WellMode;
  readonly bhp: number;
  readonly efficiency: number;
}

/** A well's place in the system. */
interface Row {
  readonly index: number;
  readonly efficiency: number;
  /** Of its limit's equation, as last assembled. */
  scale: number;
}

const IDLE = { oilRate: 0, waterRate: 0, injectionRate: 0 };
/** The heads depend on the flow, and the flow a little on the heads. */
const HEAD_PASSES = 2;

/** All the wells of a run on one grid. Well n has the matrix row that follows the cells' by n. */
export class WellSet {
  /** In the order of the study's wells, with a gap for each that is cut off from the rock. */
  open: readonly (OpenWell | undefined)[] = [];
  /** The wells that the last assembly held between two controls. Newton may not stop while any is. */
  unsettled: number[] = [];
  private readonly study: Study;
  private readonly sites: WellSites;
  private readonly fluid: FluidState;
  private readonly rows = new Map<OpenWell, Row>();
  private targets = new GroupTargets(new Map(), []);

  constructor(study: Study, sites: WellSites, fluid: FluidState) {
    this.study = study;
    this.sites = sites;
    this.fluid = fluid;
  }

  configure(settings: readonly WellSettings[], groups: Groups = new Map()): void {
    this.open = settings.map((well) => this.connect(well));
    this.rows.clear();
    this.open.forEach((well, n) => {
      if (!well) return;
      const efficiency = efficiencyOf(well.settings, groups);
      this.rows.set(well, { index: this.fluid.count + n, efficiency, scale: 0 });
    });
    this.targets = new GroupTargets(groups, [...this.rows.keys()]);
  }

  /** Fixes the heads, guide rates and volume factors of a time step, from the present state. */
  beginStep(): void {
    this.start([...this.rows.keys()], this.targets);
  }

  /** How a well would flow now under its own limits. It leaves no trace on the run. */
  trial(settings: WellSettings): OpenWell | undefined {
    const well = this.connect(settings);
    if (!well) return undefined;
    this.start([well]);
    well.settle();
    return well;
  }

  /** Solves each well against the cells' present properties, and adds it to the system. */
  assemble(matrix: BlockMatrix, residual: Float64Array): void {
    const before = this.open.map((well) => well?.hold);
    for (const well of this.rows.keys()) well.settle();
    this.targets.enforce();
    this.unsettled = [];
    this.open.forEach((well, n) => {
      clearWell(matrix, this.fluid.count + n);
      const row = well && this.rows.get(well);
      if (!row) return;
      if (well.detour(before[n])) this.unsettled.push(n);
      row.scale = addWell(well, row.efficiency, this.fluid.properties, matrix, row.index, residual);
    });
  }

  /**
   * Adds to a product of the Jacobian what its blocks lack: a well's share of a group's target moves
   * with the rates of other wells. That part is dense, but its rank is only the number of targets.
   */
  readonly addCoupling = (vector: Float64Array, product: Float32Array): void => {
    if (!this.targets.holding) return;
    this.targets.differentiate(
      (well) => rateChange(well.bore, vector, this.rows.get(well)?.index ?? 0),
      (well, change) => {
        const row = this.rows.get(well);
        if (row) product[2 * row.index] += row.scale * change;
      },
    );
  };

  /** The wells that are open to a cell. */
  openTo(cell: number): number[] {
    return this.open.flatMap((well, index) =>
      well?.bore.inflows.some((inflow) => inflow.cell === cell) ? [index] : [],
    );
  }

  /** The sum of all connections' surface rates, whatever their direction. */
  throughput(): number {
    let sum = 0;
    for (const [well, { efficiency }] of this.rows) {
      for (const { water, oil } of well.bore.inflows) sum += efficiency * Math.abs(water + oil);
    }
    return sum;
  }

  readings(): WellReading[] {
    return this.open.map((well): WellReading => {
      if (!well) return { ...IDLE, mode: 'shut', bhp: 0, efficiency: 1 };
      const { bhp, water, oil, injector } = well.bore;
      const efficiency = this.rows.get(well)?.efficiency ?? 1;
      const idle = { ...IDLE, bhp, efficiency, mode: well.limit?.mode ?? 'bhp' };
      if (idle.mode === 'stopped') return idle;
      return injector
        ? { ...idle, injectionRate: 0 - water }
        : { ...idle, oilRate: oil, waterRate: water };
    });
  }

  private connect(settings: WellSettings): OpenWell | undefined {
    if (settings.status === 'shut' || settings.completions.length === 0) return undefined;
    const measures = measuresOf(this.study, settings, () => this.fluid.survey().meanPressure);
    const well = new OpenWell(settings, this.sites, this.fluid.properties, measures);
    return well.completions.length > 0 ? well : undefined;
  }

  private start(wells: readonly OpenWell[], targets?: GroupTargets): void {
    let mean: number | undefined;
    const meanPressure = (): number => (mean ??= this.fluid.survey().meanPressure);
    for (const well of wells) well.reset(measuresOf(this.study, well.settings, meanPressure));
    for (let pass = 0; pass < HEAD_PASSES; pass++) {
      for (const well of wells) {
        well.findPotential();
        well.settle();
      }
      targets?.plan();
      for (const well of wells) well.bore.updateHeads();
    }
  }
}
