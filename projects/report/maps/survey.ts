/** The part of a report that needs the grid to be built. Its result is small whatever the grid. */
import { cellField } from '../../../engine/diagnostics/cell-fields.ts';
import { diagnose } from '../../../engine/diagnostics/diagnose.ts';
import { type FlowField, reportedValues } from '../../../engine/diagnostics/flow-field.ts';
import type { Diagnostics } from '../../../engine/diagnostics/results.ts';
import { type Geology, studyGeology } from '../../../engine/flow/geology.ts';
import type { CellState } from '../../../engine/flow/results.ts';
import { StudyError } from '../../../engine/study/problem.ts';
import type { Study } from '../../../engine/study/study.ts';
import { studyProblems } from '../../../engine/study/validate.ts';
import { valueAt } from '../../../engine/study/values.ts';
import type { FieldValues } from '../../api.ts';
import { type Spread, spreadOf } from '../../display/spread.ts';
import type { Point } from '../html/markup.ts';
import { faultPixels, wellPaths } from './marks.ts';
import { type Amount, project, projectMeans } from './raster.ts';
import { busiestSection, type Frame, type View, viewOf } from './view.ts';

export interface SurveyInput {
  readonly study: Study;
  /** The water saturation at step 0, and the state at the last step after it. */
  readonly start?: FieldValues;
  readonly end?: Omit<CellState, 'tracers'>;
  /** Of the last step at which water drove anything to a producer. */
  readonly flow?: { readonly time: number; readonly field: FlowField };
}

export type MapField =
  | 'permeability'
  | 'porosity'
  | 'startSaturation'
  | 'saturation'
  | 'pressure'
  | 'level'
  | 'bypassedOil';

export interface Picture {
  readonly frame: Frame;
  /** In SI, a value for each pixel, with NaN where there is no active cell. */
  readonly fields: Partial<Record<MapField, Float32Array>>;
  readonly wells: readonly (readonly Point[])[];
  readonly faults?: Uint8Array;
}

export interface Survey {
  /** What keeps the study from running. Its grid is then not built. */
  readonly errors: readonly string[];
  readonly activeCells?: number;
  /** Over the active cells. */
  readonly rock?: Record<'porosity' | 'netToGross' | 'x' | 'y' | 'z' | 'depth', Spread>;
  /** Where the study gives it cell by cell. */
  readonly initial?: Record<'pressure' | 'waterSaturation', Spread>;
  readonly plan?: Picture;
  readonly section?: Picture;
  readonly diagnostics?: Diagnostics & { readonly time: number };
}

function picture(
  { study, start, end }: SurveyInput,
  geology: Geology,
  view: View,
  bypassed?: FieldValues,
): Picture {
  const { rock, mesh } = geology;
  const fields: Picture['fields'] = {};
  const netVolume: Amount = (cell) => mesh.cells.volume[cell] * rock.netToGross[cell];
  const poreVolume: Amount = (cell) => rock.poreVolume[cell];
  const from =
    (values: ArrayLike<number>): Amount =>
    (_, source) =>
      values[source];

  [fields.permeability, fields.porosity] = projectMeans(geology, view, netVolume, [
    (cell) => rock.permeability[6 * cell],
    (_, source) => valueAt(study.rock.porosity, source),
  ]);
  if (start)
    [fields.startSaturation] = projectMeans(
      geology,
      view,
      poreVolume,
      [from(start.values)],
      start.octree,
    );
  if (end) {
    const values = [end.waterSaturation, end.pressure, ...(end.octree ? [end.octree.levels] : [])];
    [fields.saturation, fields.pressure, fields.level] = projectMeans(
      geology,
      view,
      poreVolume,
      values.map(from),
      end.octree,
    );
  }
  if (bypassed) {
    const oil: Amount = (cell, source) => rock.poreVolume[cell] * bypassed.values[source];
    const [pores, sums] = project(geology, view, [poreVolume, oil], bypassed.octree);
    fields.bypassedOil = new Float32Array(sums.map((sum, pixel) => (pores[pixel] > 0 ? sum : NaN)));
  }
  const faults = view.frame.section ? undefined : faultPixels(study, geology, view);
  return { frame: view.frame, fields, wells: wellPaths(study, geology, view), faults };
}

function spreads({ rock, initial }: Study, { mesh }: Geology): Pick<Survey, 'rock' | 'initial'> {
  const active = Uint8Array.from(mesh.placeOf, (cell) => Number(cell >= 0));
  const { porosity, netToGross, permeability } = rock;
  return {
    rock: {
      porosity: spreadOf(porosity, active),
      netToGross: spreadOf(netToGross, active),
      x: spreadOf(permeability.x, active),
      y: spreadOf(permeability.y, active),
      z: spreadOf(permeability.z, active),
      depth: spreadOf(mesh.cells.depth.subarray(0, mesh.cells.count)),
    },
    initial:
      initial.kind === 'explicit'
        ? {
            pressure: spreadOf(initial.pressure, active),
            waterSaturation: spreadOf(initial.waterSaturation, active),
          }
        : undefined,
  };
}

function surveyGrid(input: SurveyInput): Survey {
  const { study, end, flow } = input;
  const geology = studyGeology(study);
  const found = flow && { ...flow, ...diagnose(flow.field) };
  const bypassed = found && reportedValues(found.field.grid, cellField(found.cells, 'bypassedOil'));
  const hasLayers = study.grid.nz * (end?.octree?.split[2] ?? 1) > 1;
  const [plan, section] = [
    viewOf(geology),
    hasLayers ? viewOf(geology, busiestSection(study)) : undefined,
  ];
  return {
    errors: [],
    activeCells: geology.mesh.cells.count,
    ...spreads(study, geology),
    plan: plan && picture(input, geology, plan, bypassed),
    section: section && picture(input, geology, section),
    diagnostics: found && { ...found.tables, time: found.time },
  };
}

export function survey(input: SurveyInput): Survey {
  try {
    const errors = studyProblems(input.study).filter(({ severity }) => severity === 'error');
    if (errors.length > 0) throw new StudyError(errors);
    return surveyGrid(input);
  } catch (error) {
    if (!(error instanceof StudyError)) throw error;
    return { errors: error.problems.map(({ message }) => message) };
  }
}
