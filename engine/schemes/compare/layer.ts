/** A layer of a study as the subject of a comparison, on its own cells and on finer ones. */
import { type Geology, studyGeology } from '../../flow/geology.ts';
import { StudyError } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { describeCount, describeValue } from '../../study/units.ts';
import { studyProblems } from '../../study/validate.ts';
import { ConvergenceError, UnsupportedError } from '../errors.ts';
import { cellVolumes, extremes } from '../mesh.ts';
import { named } from '../names.ts';
import { solve } from '../solve.ts';
import { type ComparisonEvent, type ComparisonRequest, LAYER_MESHES } from './comparison.ts';
import { flowAtPressures, flowAtRates, type LayerFlow } from './layer-flow.ts';
import { type Layer, layerOf } from './layer-mesh.ts';
import { type HeldWell, layerWells } from './layer-wells.ts';
import { halved, type Nested, quartered, restricted, uncut } from './nesting.ts';
import { type Errors, MOST_CELLS, type Subject, weightedMean } from './subject.ts';

/** Linear, and coercive on any star-shaped cells. */
const REFERENCE = 'ecs-mfd';

function refusal(message: string): StudyError {
  return new StudyError([{ severity: 'error', path: [], message }]);
}

interface FlowingLayer {
  readonly layer: Layer;
  /** Their places are the layer's cells. */
  readonly wells: readonly HeldWell[];
  readonly anyLayer: boolean;
}

/** Undefined unless two of its wells differ in pressure. */
function flowingLayer(
  study: Study,
  geology: Geology,
  k: number,
  anyLayer: boolean,
): FlowingLayer | undefined {
  const open = layerWells(study, geology.mesh, k, anyLayer);
  const places = new Set(open.flatMap((well) => well.places));
  const layer = layerOf(geology, k, (place) => places.has(place));
  const cellOf = new Map(layer?.cells.map(({ place }, cell) => [place, cell]));
  const wells = open
    .map((well) => ({ ...well, places: well.places.flatMap((place) => cellOf.get(place) ?? []) }))
    .filter((well) => well.places.length > 0);
  const flows = new Set(wells.map((well) => well.pressure)).size > 1;
  return layer && flows ? { layer, wells, anyLayer } : undefined;
}

function layerWithWells(study: Study, k: number): FlowingLayer {
  const errors = studyProblems(study).filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new StudyError(errors);
  if (k >= study.grid.nz) throw refusal(`The study has no layer ${k + 1}.`);
  const geology = studyGeology(study);
  const found = flowingLayer(study, geology, k, false) ?? flowingLayer(study, geology, k, true);
  if (!found) {
    throw refusal(
      `Nothing flows in layer ${k + 1}: it needs two wells with different pressure limits.`,
    );
  }
  if (found.layer.cells.length > MOST_CELLS) {
    throw refusal(
      `Layer ${k + 1} has more than the ${describeCount(MOST_CELLS)} cells that a comparison takes.`,
    );
  }
  return found;
}

function notesOn(
  study: Study,
  { layer, wells, anyLayer }: FlowingLayer,
  atRates: boolean,
): string[] {
  const { leftOut, multiplied } = layer;
  const unlimited = wells.filter((well) => !well.limited);
  const nominal = describeValue(unlimited.at(0)?.pressure ?? 0, 'pressure', study.units);
  const notes = [
    'The flow is steady, of one fluid, and in the layer alone, without gravity or aquifers.',
    atRates
      ? "The wells flow at the rates that tpfa gives with their cells at their first pressure limits. Errors leave out the pressure's mean."
      : "Each well's cells are held at its first pressure limit.",
    anyLayer && 'Its own wells drive no flow, so those of the other layers are opened to it too.',
    unlimited.length > 0 &&
      `Given ${nominal}, for want of a limit: ${unlimited.map(({ name }) => name).join(', ')}.`,
    leftOut > 0 &&
      `Cells left out, as impermeable or cut off from the wells: ${describeCount(leftOut)}.`,
    multiplied > 0 &&
      `Faces whose transmissibility multipliers are ignored: ${describeCount(multiplied)}.`,
  ];
  return notes.filter((note) => note !== false);
}

/** The reference solution on the last of `meshes`, averaged over the cells of each of the others. */
function* references(
  meshes: readonly Nested[],
  flow: LayerFlow,
): Generator<ComparisonEvent, Float64Array[]> {
  if (meshes.length === 1) return [];
  yield { kind: 'working', on: 'the reference' };
  const finest = meshes[meshes.length - 1];
  try {
    let values = solve(REFERENCE, finest.mesh, flow(finest)).cellValues;
    const finer = meshes.slice(1).reverse();
    return finer.map((mesh) => (values = restricted(mesh, values))).reverse();
  } catch (error) {
    if (!(error instanceof ConvergenceError || error instanceof UnsupportedError)) throw error;
    yield { kind: 'note', text: `There is no reference. ${error.message}` };
    return [];
  }
}

/** With `floating`, a difference that is the same everywhere does not count. */
function errorsOf(
  { mesh }: Nested,
  values: Float64Array,
  truth: Float64Array,
  floating: boolean,
): Errors {
  const areas = cellVolumes(mesh);
  const differences = values.map((value, cell) => value - truth[cell]);
  const offset = floating ? weightedMean(differences, areas) : 0;
  const byCell = differences.map((difference) => difference - offset);
  const squares = byCell.map((error) => error ** 2);
  const [low, high] = extremes(truth);
  return { byCell, relative: Math.sqrt(weightedMean(squares, areas)) / (high - low) };
}

/** Errors are taken against a solution on cells half the size of the finest level's. */
export function* layerSubject(
  study: Study,
  k: number,
  request: ComparisonRequest,
): Generator<ComparisonEvent, Subject> {
  const triangles = named(LAYER_MESHES, request.mesh, 'mesh').name === 'triangles';
  const atRates = request.wells === 'rates';
  const flowing = layerWithWells(study, k);
  const { layer, wells } = flowing;
  for (const text of notesOn(study, flowing, atRates)) yield { kind: 'note', text };
  const held = new Map(wells.flatMap(({ places, pressure }) => places.map((c) => [c, pressure])));
  const flow = (atRates ? flowAtRates : flowAtPressures)(layer, held);

  let finest = uncut(layer.mesh);
  const meshes = [finest];
  while (meshes.length <= request.levels && 4 * finest.parent.length <= MOST_CELLS) {
    meshes.push((finest = quartered(finest)));
  }
  if (meshes.length <= request.levels) {
    const text = `Level ${meshes.length} has no errors: its reference would have too many cells.`;
    yield { kind: 'note', text };
  }
  const truths = yield* references(meshes, flow);

  return {
    setup: {
      quantity: 'pressure',
      bounds: flow(meshes[0]).bounds,
      truth: truths.at(0) && `${REFERENCE} on ${describeCount(finest.parent.length)} cells`,
      wells: wells.map(({ name, role, places }) => ({
        name,
        role,
        at: layer.mesh.cells[places[0]].centre,
      })),
    },
    stage(level) {
      const [whole, truth] = [meshes[level], truths.at(level)];
      const cut = triangles ? halved(whole) : { ...uncut(whole.mesh), origin: whole.origin };
      return {
        mesh: cut.mesh,
        problem: flow(cut),
        errorsOf:
          truth &&
          (({ cellValues }) => {
            const { byCell, relative } = errorsOf(
              whole,
              restricted(cut, cellValues),
              truth,
              atRates,
            );
            return { byCell: Float64Array.from(cut.parent, (cell) => byCell[cell]), relative };
          }),
      };
    },
  };
}
