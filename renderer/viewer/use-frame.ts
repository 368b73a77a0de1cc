import { type Ref, ref, type ShallowRef, shallowRef, watch } from 'vue';
import type { CellState } from '../../engine/flow/results.ts';
import type { Study } from '../../engine/study/study.ts';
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
import { type Subject, useViewStore, type ValueFilter } from './view-store.ts';

/** One picture's content. Its parts belong together, however late each of them arrived. */
export interface Frame {
  readonly study: Study;
  readonly layout: Layout;
  readonly surface: Surface;
  readonly field: FieldName;
  readonly values: number | ArrayLike<number>;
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

  /** Most edits, and most variants of a case, leave the geometry as it is. */
  async function modelOf(study: Study): Promise<Model> {
    if (model?.study === study) return model;
    const input = modelInput(study);
    if (model && isEqual(input, model.input)) return Object.assign(model, { study });
    [model, isLoading.value] = [undefined, true];
    model = { study, input, layout: await service().load(input) };
    return model;
  }

  async function surfaceOf({ study, layout }: Model, state?: CellState): Promise<Surface> {
    const { nx, ny, nz } = study.grid;
    const filter = view.valueFilter;
    const front =
      view.front && state ? { values: state.waterSaturation, level: view.frontLevel } : undefined;
    const filteredBy = filter && fieldOf(filter.field).source;
    const key = [
      layout,
      JSON.stringify([view.ranges, view.plane, filter, front?.level]),
      filteredBy === 'study' && study,
      (state?.octree ?? front ?? filteredBy === 'run') && state,
    ];
    if (!built?.key.every((part, n) => part === key[n])) {
      const surface = await service().surface({
        ranges: [nx, ny, nz].map((count, axis) => [...(view.ranges[axis] ?? [0, count - 1])]),
        plane: view.plane && { ...view.plane },
        octree: state?.octree,
        front,
        ...(filter && keptBy(filter, study, state)),
      });
      built = { key, surface };
    }
    return built.surface;
  }

  async function frameOf({ study, results, step }: Subject): Promise<Frame> {
    const [name, field] = [view.field, fieldOf(view.field)];
    const summary = results?.summaries.at(step);
    const state = summary && (await results?.cellsAt(step));
    const { frontLevel } = view;
    const shape = await modelOf(study);
    const surface = await surfaceOf(shape, state);

    const values = valuesOf(field, study, state);
    let spread = spreadOf(values, field.source === 'study' ? activeCells(study) : undefined);
    if (field.source === 'run' && field.range && results?.statistics && !view.scaleToStep) {
      const { min, max, minPositive } = spread;
      spread = spreadOf([min, max, Math.min(minPositive, max), ...field.range(results.statistics)]);
    }
    const [{ layout }, time] = [shape, summary?.time ?? 0];
    return { study, layout, surface, field: name, values, spread, frontLevel, step, time, state };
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
    ],
    update,
    { immediate: true },
  );
  return { frame, failure, isLoading };
}

function valuesOf(field: Field, study: Study, state?: CellState): number | ArrayLike<number> {
  if (field.source === 'study') return field.values(study);
  return state ? field.values(state, study) : NaN;
}

function keptBy(
  filter: ValueFilter,
  study: Study,
  state?: CellState,
): Pick<SurfaceRequest, 'keptCells' | 'keptBoxes'> {
  const { min = -Infinity, max = Infinity } = filter;
  const field = fieldOf(filter.field);
  if (field.source === 'run' && !state) return {};
  const values = valuesOf(field, study, state);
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
