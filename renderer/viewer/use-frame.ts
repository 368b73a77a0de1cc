import { type Ref, ref, type ShallowRef, shallowRef, watch } from 'vue';
import type { CellState } from '../../engine/flow/results.ts';
import type { Study } from '../../engine/study/study.ts';
import type { Streamlines } from '../../projects/api.ts';
import { isEqual } from '../../projects/display/equal.ts';
import { messageOf } from '../../projects/display/format.ts';
import { type Spread, spreadOf } from '../../projects/display/spread.ts';
import { latest } from '../common/latest.ts';
import { activeCells } from '../study/active-cells.ts';
import { type Field, type FieldName, fieldOf } from './fields.ts';
import { modelInput } from './geometry/model-input.ts';
import type { Layout, ModelInput, SurfaceRequest } from './geometry/model.ts';
import type { Surface } from './geometry/surface.ts';
import { useModelService } from './geometry/use-model-service.ts';
import { isLineField, pointValues, timeSpread } from './streamlines.ts';
import { type Subject, useViewStore, type ValueFilter } from './view-store.ts';

/** One picture's content. Its parts belong together, however late each of them arrived. */
export interface Frame {
  readonly study: Study;
  readonly layout: Layout;
  readonly surface: Surface;
  readonly field: FieldName;
  /** Of the cells, or of the streamlines' points where there are streamlines. */
  readonly values: number | ArrayLike<number>;
  readonly streamlines?: Streamlines;
  /** What the colours must span. */
  readonly spread: Spread;
  /** The saturation of the isosurface, where one is drawn. */
  readonly frontLevel: number;
  readonly step: number;
  readonly time: number;
  readonly state?: CellState;
}

export interface FrameSource {
  readonly frame: ShallowRef<Frame | undefined>;
  readonly failure: Ref<string | undefined>;
  /** Whether a new grid is being prepared, which takes seconds if it is large. */
  readonly isLoading: Ref<boolean>;
}

interface Model {
  study: Study;
  readonly input: ModelInput;
  readonly layout: Layout;
}

/** Keeps a frame up to date with its subject and the view's settings. Null lets go of the frame. */
export function useFrame(subject: () => Subject | null | undefined): FrameSource {
  const view = useViewStore();
  const service = useModelService();
  const frame = shallowRef<Frame>();
  const failure = ref<string>();
  const isLoading = ref(false);
  let model: Model | undefined;
  let built: { key: readonly unknown[]; surface: Surface } | undefined;
  let traced: { state: CellState; count: number; lines: Streamlines } | undefined;
  /** The diagnostics of one step, which a dragged slice would otherwise fetch again and again. */
  let derived: { state: CellState; values: Map<string, Float32Array> } | undefined;

  async function valuesOf(
    field: Field,
    { study, results, step }: Subject,
    state?: CellState,
  ): Promise<number | ArrayLike<number>> {
    if (field.source === 'study') return field.values(study);
    if (!state || !results) return NaN;
    if ('values' in field) return field.values(state, study);
    if (derived?.state !== state) derived = { state, values: new Map() };
    const values =
      derived.values.get(field.diagnostic) ?? (await results.diagnosticAt(step, field.diagnostic));
    derived.values.set(field.diagnostic, values);
    return values;
  }

  async function streamlinesOf(
    { results, step }: Subject,
    state?: CellState,
  ): Promise<Streamlines | undefined> {
    const count = view.lineCount;
    if (!state || !results) return undefined;
    if (traced?.state !== state || traced.count !== count)
      traced = { state, count, lines: await results.streamlinesAt(step, count) };
    return traced.lines;
  }

  /** Most edits, and most variants of a case, leave the geometry as it is. */
  async function modelOf(study: Study): Promise<Model> {
    if (model?.study === study) return model;
    const input = modelInput(study);
    if (model && isEqual(input, model.input)) return Object.assign(model, { study });
    [model, isLoading.value] = [undefined, true];
    model = { study, input, layout: await service().load(input) };
    return model;
  }

  async function surfaceOf(
    { study, layout }: Model,
    shown: Subject,
    state: CellState | undefined,
    floorOnly: boolean,
  ): Promise<Surface> {
    const { nx, ny, nz } = study.grid;
    const filter = view.valueFilter;
    const front =
      view.front && state ? { values: state.waterSaturation, level: view.frontLevel } : undefined;
    const filteredBy = filter && fieldOf(filter.field).source;
    const key = [
      layout,
      JSON.stringify([view.ranges, view.plane, filter, front?.level, floorOnly]),
      filteredBy === 'study' && study,
      (state?.octree ?? front ?? filteredBy === 'run') && state,
    ];
    if (!built?.key.every((part, n) => part === key[n])) {
      const kept =
        filter && keptBy(filter, await valuesOf(fieldOf(filter.field), shown, state), study, state);
      const surface = await service().surface({
        ranges: [nx, ny, nz].map((count, axis) => [...(view.ranges[axis] ?? [0, count - 1])]),
        plane: view.plane && { ...view.plane },
        octree: state?.octree,
        front,
        floorOnly,
        ...kept,
      });
      built = { key, surface };
    }
    return built.surface;
  }

  async function frameOf(shown: Subject): Promise<Frame> {
    const { study, results, step } = shown;
    const [name, field, asLines] = [view.field, fieldOf(view.field), view.streamlines];
    const summary = results?.summaries.at(step);
    const state = summary && (await results?.cellsAt(step));
    const { frontLevel } = view;
    const shape = await modelOf(study);
    const streamlines = asLines ? await streamlinesOf(shown, state) : undefined;
    const surface = await surfaceOf(shape, shown, state, asLines);
    const [{ layout }, time] = [shape, summary?.time ?? 0];
    const common = { study, layout, surface, field: name, frontLevel, step, time, state };
    if (streamlines && isLineField(name)) {
      const values = pointValues(streamlines, name);
      return { ...common, streamlines, values, spread: timeSpread(values) };
    }

    const values = await valuesOf(field, shown, state);
    if (field.quantity === 'time' && values instanceof Float32Array) {
      const finite = values.map((value) => (value < Infinity ? value : NaN));
      return { ...common, values: finite, spread: timeSpread(finite) };
    }
    let spread = spreadOf(values, field.source === 'study' ? activeCells(study) : undefined);
    if ('range' in field && field.range && results?.statistics && !view.scaleToStep) {
      const { min, max, minPositive } = spread;
      spread = spreadOf([min, max, Math.min(minPositive, max), ...field.range(results.statistics)]);
    }
    return { ...common, values, spread };
  }

  const update = latest(async () => {
    const shown = subject();
    try {
      if (shown === null) [frame.value, model, built] = [undefined, undefined, undefined];
      if (shown) frame.value = await frameOf(shown);
      failure.value = undefined;
    } catch (error) {
      [frame.value, failure.value] = [undefined, messageOf(error)];
    }
    isLoading.value = false;
  });
  watch(
    () => [
      subject(),
      view.field,
      view.scaleToStep,
      [...view.ranges],
      view.plane,
      view.valueFilter,
      view.front && view.frontLevel,
      view.streamlines && view.lineCount,
    ],
    update,
    { immediate: true },
  );
  return { frame, failure, isLoading };
}

function keptBy(
  filter: ValueFilter,
  values: number | ArrayLike<number>,
  study: Study,
  state?: CellState,
): Pick<SurfaceRequest, 'keptCells' | 'keptBoxes'> {
  const { min = -Infinity, max = Infinity } = filter;
  const field = fieldOf(filter.field);
  if (field.source === 'run' && !state) return {};
  const boxes = field.source === 'run' ? state?.octree?.levels : undefined;
  const kept = new Uint8Array((boxes ?? activeCells(study)).length);
  // Results are in single precision, so a limit is met if it is met in that.
  const [low, high] = [Math.fround(min), Math.fround(max)];
  for (let n = 0; n < kept.length; n++) {
    const value = Math.fround(typeof values === 'number' ? values : values[n]);
    if (value >= low && value <= high) kept[n] = 1;
  }
  return boxes ? { keptBoxes: kept } : { keptCells: kept };
}
