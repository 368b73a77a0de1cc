import type { Model } from '../flow/model.ts';
import type { StudyMesh } from '../grid/study-mesh.ts';
import * as at from '../kernels/layout.ts';
import { liquidAt } from '../properties/liquid.ts';
import type { Aquifer } from '../study/aquifers.ts';
import type { Study } from '../study/study.ts';
import { GRAVITY } from '../study/units.ts';
import { pairOf } from '../wells/wellbore.ts';
import { type AquiferFace, aquiferFaces } from './faces.ts';
import type { Contact } from './influx.ts';
import { type InfluxLaw, influxLaw } from './laws.ts';

interface Body {
  readonly aquifer: Aquifer;
  readonly faces: readonly AquiferFace[];
  readonly law: InfluxLaw;
  readonly initialPressure: number;
  /** Its water keeps the density that it has at the start. */
  readonly density: number;
  contacts: readonly Contact[];
  total: number;
}

/** The density depends so little on the pressure that each pass gains two digits or more. */
const BALANCING_PASSES = 6;

/** A run's aquifers, which last through every change of grid. */
export class Aquifers {
  private readonly placeOf: Int32Array;
  private readonly bodies: Body[];
  private model?: Model;

  /** `model` holds the initial state. */
  constructor(study: Study, mesh: StudyMesh, model: Model) {
    this.placeOf = mesh.placeOf;
    this.bodies = study.aquifers.map((aquifer) => {
      const { water } = study.fluids.pvt[aquifer.pvtRegion];
      const faces = aquiferFaces(mesh, aquifer);
      let initialPressure = aquifer.initialPressure ?? model.fluid.survey().meanPressure;
      for (let pass = 0; aquifer.initialPressure === undefined && pass < BALANCING_PASSES; pass++) {
        const { density } = liquidAt(water, initialPressure);
        initialPressure = this.contacts(model, { aquifer, faces, density }).reduce(
          (sum, { cell, share, head }) =>
            sum + share * (model.fluid.properties[pairOf(cell, at.PRESSURE)] - head),
          0,
        );
      }
      const { density, viscosity } = liquidAt(water, initialPressure);
      const law = influxLaw(aquifer, viscosity);
      return { aquifer, faces, law, initialPressure, density, contacts: [], total: 0 };
    });
  }

  /** Gives a model the sources for a step. */
  prepare(model: Model, time: number, step: number): void {
    model.equations.influx.sources = this.bodies.map((body) => {
      if (model !== this.model) body.contacts = this.contacts(model, body);
      const { conductance, depletion } = body.law(time, step, body.total);
      return { contacts: body.contacts, conductance, pressure: body.initialPressure - depletion };
    });
    this.model = model;
  }

  /** Takes the model's last rates for those of the step, and returns their sum. */
  accept({ equations }: Model, step: number): number {
    const { rates } = equations.influx;
    this.bodies.forEach((body, n) => (body.total += step * rates[n]));
    return rates.reduce((sum, rate) => sum + rate, 0);
  }

  /** What each has given so far. */
  save(): number[] {
    return this.bodies.map((body) => body.total);
  }

  restore(totals: readonly number[]): void {
    this.bodies.forEach((body, n) => (body.total = totals[n]));
  }

  private contacts(
    { reservoir }: Model,
    { aquifer, faces, density }: Pick<Body, 'aquifer' | 'faces' | 'density'>,
  ): Contact[] {
    return faces
      .flatMap(
        (face) =>
          reservoir.cellsAlong?.(face) ?? {
            cell: this.placeOf[face.index],
            share: face.share,
          },
      )
      .map(({ cell, share }) => {
        const head = density * GRAVITY * (reservoir.cells.depth[cell] - aquifer.datumDepth);
        return { cell, share, head };
      });
  }
}
