import type { Model, RunContext } from '../flow/model.ts';
import { warning } from '../flow/notices.ts';
import type { CellState, Report, SimulationEvent } from '../flow/results.ts';
import type { Study } from '../study/study.ts';
import { injectedConcentration, injectionTimes, type Tracer } from '../study/tracers.ts';
import { describeValue } from '../study/units.ts';
import { INSTANT } from '../wells/schedule.ts';
import { regridTracers } from './regrid.ts';
import { initialTracers, type Plume, type TracerState } from './state.ts';
import { tracerSummary } from './summary.ts';
import { type Stride, Transport } from './transport.ts';

/** A run's tracers. They follow each step of the flow once it is accepted, and never act on it. */
export class Tracers {
  state: TracerState;
  private readonly context: RunContext;
  private readonly study: Study;
  private readonly changes: readonly number[];
  private transport?: Transport;

  /** `model` holds the initial state. */
  constructor(context: RunContext, model: Model) {
    this.context = context;
    this.study = context.study;
    this.state = initialTracers(context.study, model);
    this.changes = injectionTimes(context.study.tracers);
    context.followers.push((regrid) => {
      this.transport?.release();
      this.transport = undefined;
      regridTracers(this.state, regrid);
    });
  }

  /** Follows the step from `time` that the model has just accepted. */
  advance(model: Model, time: number, step: number): SimulationEvent[] {
    return this.context.stopwatch.time('tracers', () => {
      const { state, study } = this;
      const order = study.numerics.tracerScheme === 'first-order' ? 1 : 2;
      const transport = (this.transport ??= new Transport(this.context.workspace, model, order));
      transport.paths.follow(state.water, step);
      const strides = this.strides(time, step, order);
      const astray = study.tracers.filter((tracer, n) => {
        const routes = transport.routes(tracer);
        const outcomes = strides.map((stride) => {
          const middle = time + (step * (stride.from + stride.to)) / 2;
          this.feed(transport, tracer, middle);
          const converged = transport.move(state.plumes[n], routes, stride);
          this.account(transport, state.plumes[n], stride.length);
          return converged;
        });
        return outcomes.includes(false);
      });
      state.water.set(transport.paths.next.subarray(0, state.water.length));
      state.lastStep = strides[strides.length - 1].length;
      return astray.map(({ name }) => {
        const when = describeValue(time + step, 'time', 'metric');
        return warning(
          `At ${when}, tracer ${name} has not converged, and may be in the wrong place. Give the tracers more steps.`,
        );
      });
    });
  }

  /** A report of the flow on `model`, with the tracers added. */
  addTo(report: Report, model: Model): Report {
    const { plumes, water } = this.state;
    const tracers = this.study.tracers.map(({ name }, n) =>
      tracerSummary(name, plumes[n], water, report.summary),
    );
    const cells = (): CellState => {
      const state = report.cells();
      return { ...state, tracers: this.cellValues(model, state) };
    };
    return { ...report, summary: { ...report.summary, tracers }, cells };
  }

  /** Each tracer's concentrations, laid out as the flow's values are. */
  private cellValues(model: Model, { pressure, octree }: CellState): Float32Array[] {
    const { origin } = model.reservoir.cells;
    return this.state.plumes.map(({ concentration }) => {
      if (octree) return Float32Array.from(concentration);
      const values = new Float32Array(pressure.length).fill(NaN);
      concentration.forEach((value, cell) => (values[origin[cell]] = value));
      return values;
    });
  }

  /** Divides a step of the flow wherever an injection starts or ends, and as finely as is asked for. */
  private strides(time: number, step: number, order: number): Stride[] {
    const inside = this.changes.filter((at) => at > time + INSTANT && at < time + step - INSTANT);
    const strides: Stride[] = [];
    let { lastStep } = this.state;
    let from = 0;
    for (const end of [...inside.map((at) => (at - time) / step), 1]) {
      for (let left = Math.ceil(this.study.numerics.tracerSteps * (end - from)); left > 0; left--) {
        const to = left === 1 ? end : from + (end - from) / left;
        const length = step * (to - from);
        strides.push({ length, from, to, memory: order === 1 ? 0 : length / (length + lastStep) });
        [from, lastStep] = [to, length];
      }
    }
    return strides;
  }

  /** Puts the tracer into the water that comes from the surface and from aquifers. */
  private feed({ fed, paths, network, model }: Transport, tracer: Tracer, time: number): void {
    fed.fill(0);
    this.study.wells.forEach(({ name }, well) => {
      const node = network.cells + well;
      if (paths.feed[node] > 0)
        fed[node] = paths.feed[node] * injectedConcentration(tracer, name, time);
    });
    for (const { aquifer, concentration } of tracer.aquifers) {
      const index = this.study.aquifers.findIndex(({ name }) => name === aquifer);
      for (const { cell, rate = 0 } of model.equations.influx.sources[index].contacts)
        fed[cell] += Math.max(0, rate) * concentration;
    }
  }

  private account({ fed, mean, paths, network }: Transport, plume: Plume, length: number): void {
    const { cells, nodes, start, target, mirror } = network;
    const { drain, feed, flow } = paths;
    for (let cell = 0; cell < cells && this.study.aquifers.length > 0; cell++)
      plume.fromAquifers += length * (fed[cell] - drain[cell] * mean[cell]);
    for (let node = cells; node < nodes; node++) {
      plume.injected[node - cells] += length * fed[node];
      plume.produced[node - cells] += length * drain[node] * mean[node];
      // At the wellhead: an injector's own water, or else the mix of all that the rock gives.
      let [water, amount] = [feed[node], fed[node]];
      for (let link = start[node]; link < start[node + 1] && feed[node] === 0; link++) {
        const given = flow[mirror[link]];
        if (!(given > 0)) continue;
        water += given;
        amount += given * plume.concentration[target[link]];
      }
      plume.inWell[node - cells] = water > 0 ? amount / water : 0;
    }
  }
}
