import { defineStore } from 'pinia';
import { computed, reactive, ref, watch } from 'vue';
import type { Study } from '../../engine/study/study.ts';
import type { ColourMapName, Limits } from '../../projects/display/colour-scale.ts';
import { useComparisonStore } from '../cases/comparison-store.ts';
import { nearestIndex } from '../common/nearest.ts';
import { useProjectStore } from '../project/project-store.ts';
import { type Results, useResultsStore } from '../runs/results-store.ts';
import { useRunStore } from '../runs/run-store.ts';
import { useTimeStore } from '../runs/time-store.ts';
import { useSelectionStore } from '../study/selection-store.ts';
import { type FieldName, fieldNames, fieldOf, isTracerField } from './fields.ts';
import type { ClippingPlane, IndexRange } from './geometry/model.ts';
import { isLineField, LINE_FIELDS, type LineFieldName } from './streamlines.ts';

/** Keeps the cells whose value, in SI, lies between the limits. */
export interface ValueFilter {
  readonly field: FieldName;
  readonly min?: number;
  readonly max?: number;
}

/** A study to draw, with one step of its results if it has any. */
export interface Subject {
  readonly study: Study;
  readonly results?: Results;
  readonly step: number;
}

/** Choosing one of these parts of the study shows it as it is now. */
const DRAWN_PARTS = ['grid', 'rock', 'wells'];

/** What the 3D view shows, and how. */
export const useViewStore = defineStore('view', () => {
  const [project, run, time] = [useProjectStore(), useRunStore(), useTimeStore()];
  const [comparison, resultsStore] = [useComparisonStore(), useResultsStore()];
  const selection = useSelectionStore();

  /** From an edit until the user asks for the old results, by choosing a field or a time. */
  const isEditing = ref(false);
  const chosenField = ref<FieldName>('waterSaturation');
  /** Stands in for results that there are not, or that an edit has just put out of date. */
  const rockField = ref<FieldName>('permeabilityX');
  const isStale = computed(() => isEditing.value && run.info?.outOfDate === true);

  /** What the reservoir is drawn as. Either of the last two needs results. */
  const figure = ref<'cells' | 'front' | 'streamlines'>('cells');
  const front = computed({
    get: () => figure.value === 'front',
    set: (on) => (figure.value = on ? 'front' : 'cells'),
  });
  const streamlines = computed({
    get: () => figure.value === 'streamlines' && !isStale.value && run.summaries.length > 0,
    set: (on) => {
      figure.value = on ? 'streamlines' : 'cells';
      if (on) isEditing.value = false;
    },
  });
  const lineField = ref<LineFieldName>('sweptBy');
  const lineCount = ref(500);

  /** What colours the cells, or the streamlines where they are shown. */
  const field = computed<FieldName>({
    get() {
      if (streamlines.value) return lineField.value;
      // A case that lacks the chosen tracer still has results to show.
      const standIn: FieldName[] = isTracerField(chosenField.value) ? ['waterSaturation'] : [];
      const wishes = [...(isStale.value ? [] : [chosenField.value, ...standIn]), rockField.value];
      return wishes.find(isAvailable) ?? 'permeabilityX';
    },
    set(name) {
      if (streamlines.value && isLineField(name)) {
        lineField.value = name;
        return;
      }
      if (figure.value === 'streamlines') figure.value = 'cells';
      [chosenField.value, isEditing.value] = [name, false];
      if (fieldOf(name).source === 'study') rockField.value = name;
    },
  });

  /** Nothing while it is being read. The rock is always that of the study as it is now. */
  const subject = computed<Subject | undefined>(() => {
    const { info, results } = run;
    if (info && info.savedSteps > 0 && !results) return undefined;
    if (results && (!info?.outOfDate || fieldOf(field.value).source === 'run'))
      return { study: results.study, results, step: time.step };
    return project.study && { study: project.study, step: 0 };
  });
  const study = computed(() => subject.value?.study);

  /** The reference case at the report step that is nearest in time, or null if it is not shown. */
  const counterpart = computed<Subject | null>(() => {
    const results = comparison.sideBySide ? resultsStore.of(comparison.counterpart) : undefined;
    if (!results) return null;
    const times = results.summaries.map((summary) => summary.time);
    return { study: results.study, results, step: nearestIndex(times, time.summary?.time ?? 0) };
  });

  const maps = reactive(new Map<FieldName, ColourMapName>());
  const map = computed({
    get: () => maps.get(field.value) ?? fieldOf(field.value).map,
    set: (name) => maps.set(field.value, name),
  });
  const logarithms = reactive(new Map<FieldName, boolean>());
  const logarithmic = computed({
    get: () => logarithms.get(field.value) ?? fieldOf(field.value).logarithmic ?? false,
    set: (on) => logarithms.set(field.value, on),
  });
  const fixedLimits = reactive(new Map<FieldName, Limits>());
  const limits = computed({
    get: () => fixedLimits.get(field.value) ?? {},
    set: (ends) => fixedLimits.set(field.value, ends),
  });

  const scaleToStep = ref(false);
  const gridLines = ref(true);
  const wells = ref(true);
  const chosenFrontLevel = ref<number>();
  /** At first a third of the way through the saturations at which both phases flow. */
  const frontLevel = computed({
    get: () => {
      const rows = run.study?.fluids.saturation[0].rows ?? [];
      const low = rows.findLast(({ krw }) => krw === 0)?.sw ?? 0;
      const high = rows.find(({ kro }) => kro === 0)?.sw ?? 1;
      return chosenFrontLevel.value ?? Number((low + (high - low) / 3).toFixed(2));
    },
    set: (level) => (chosenFrontLevel.value = level),
  });
  const ranges = ref<(IndexRange | undefined)[]>([]);
  const plane = ref<ClippingPlane>();
  const valueFilter = ref<ValueFilter>();
  const isFiltered = computed(() =>
    [...ranges.value, plane.value, valueFilter.value].some((part) => part !== undefined),
  );

  /** Whether the field means anything for this case, now or once it has run. */
  function isOffered(name: FieldName): boolean {
    if (name === 'level') return run.isAdaptive;
    const offered = fieldOf(name);
    return offered.source === 'run' || !project.study || (offered.applies?.(project.study) ?? true);
  }

  /** With the tracers of the study as it is now, and as it was run. */
  const fields = computed(() =>
    [...new Set([...fieldNames(project.study), ...fieldNames(run.results?.study)])].filter(
      isOffered,
    ),
  );

  function isAvailable(name: FieldName): boolean {
    if (isTracerField(name) && !fieldNames(run.results?.study).includes(name)) return false;
    return isOffered(name) && (fieldOf(name).source === 'study' || run.summaries.length > 0);
  }

  function clearFilters(): void {
    ranges.value = [];
    plane.value = undefined;
    valueFilter.value = undefined;
  }

  function showResults(): void {
    if (fieldOf(chosenField.value).source === 'study') chosenField.value = 'waterSaturation';
    isEditing.value = false;
  }

  /** Also leaves any editor that covers the view. */
  function showStreamlines(): void {
    selection.part = { kind: 'overview' };
    streamlines.value = true;
  }

  watch([() => project.caseKey, () => project.currentCase?.studyHash], ([key], [before]) => {
    isEditing.value = key === before;
  });
  watch(
    () => selection.part.kind,
    (kind) => (isEditing.value ||= DRAWN_PARTS.includes(kind)),
  );
  watch(
    () => project.opened,
    () => ([chosenField.value, rockField.value] = ['waterSaturation', 'permeabilityX']),
  );
  watch(
    () => time.chosen,
    () => (isEditing.value = false),
  );

  // Slices and a picked cell carry over between cases and edits, but not to another grid.
  let dimensions: string | undefined;
  watch(study, (now) => {
    if (!now) return;
    const before = dimensions;
    dimensions = [project.opened, now.grid.nx, now.grid.ny, now.grid.nz].join();
    if (dimensions === before) return;
    clearFilters();
    fixedLimits.clear();
    if (before !== undefined) figure.value = 'cells';
    chosenFrontLevel.value = undefined;
    if (selection.part.kind === 'cell') selection.part = { kind: 'overview' };
  });

  return {
    subject,
    study,
    counterpart,
    field,
    map,
    logarithmic,
    limits,
    scaleToStep,
    gridLines,
    wells,
    front,
    frontLevel,
    streamlines,
    lineCount,
    ranges,
    plane,
    valueFilter,
    isFiltered,
    fields,
    /** Those that can colour what is drawn. */
    colourings: computed((): FieldName[] => (streamlines.value ? LINE_FIELDS : fields.value)),
    isAvailable,
    clearFilters,
    showResults,
    showStreamlines,
  };
});
