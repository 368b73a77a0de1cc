import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { cellPosition } from '../../engine/study/grid.ts';
import type { Study } from '../../engine/study/study.ts';
import { MILLIDARCY } from '../../engine/study/units.ts';
import { colourScale } from '../../projects/display/colour-scale.ts';
import { spreadOf } from '../../projects/display/spread.ts';
import { isWithin } from '../forms/field-paths.ts';
import type { Shading } from '../grid/shading.ts';
import type { Axis } from '../grid/slice.ts';
import { useProjectStore } from '../project/project-store.ts';
import { activeCells } from '../study/active-cells.ts';
import { useSelectionStore } from '../study/selection-store.ts';
import type { Box } from './painting.ts';
import { PROPERTIES, type PropertyName } from './properties.ts';

export const TOOLS = { layers: 'Layers', box: 'Box', brush: 'Brush', generate: 'Generate' };

const FIRST_PAINTS: Partial<Record<PropertyName, number>> = {
  porosity: 0.3,
  netToGross: 0.5,
  active: 0,
};

/** What the map of the rock and its forms share. */
export const useRockStore = defineStore('rock', () => {
  const [project, selection] = [useProjectStore(), useSelectionStore()];
  const name = ref<PropertyName>('permeability');
  const property = computed(() => PROPERTIES[name.value]);
  const tool = ref<keyof typeof TOOLS>('layers');
  const axis = ref<Axis>('k');
  const indices = ref({ i: 0, j: 0, k: 0 });
  /** Left out, it is the whole grid. */
  const box = shallowRef<Box>();
  const brush = ref({ width: 3, through: false });
  /** The study as a generator would leave it. */
  const preview = shallowRef<Study>();
  const chosenPaints = ref<Partial<Record<PropertyName, number>>>({});

  const shading = computed((): Shading | undefined => {
    const study = preview.value ?? project.study;
    if (!study) return undefined;
    const { label, quantity } = property.value;
    const values = property.value.read(study.rock);
    const spread = spreadOf(values, activeCells(study));
    return {
      label,
      quantity,
      values,
      scale: colourScale('viridis', spread, quantity === 'permeability'),
    };
  });

  /** What the brush and the box put into cells. */
  const paint = computed({
    get: () => chosenPaints.value[name.value] ?? FIRST_PAINTS[name.value] ?? 1000 * MILLIDARCY,
    set: (value) => (chosenPaints.value[name.value] = value),
  });

  watch(
    () => project.caseKey,
    () => (box.value = undefined),
  );
  watch(
    () => selection.sought,
    (path) => {
      const names = Object.keys(PROPERTIES) as PropertyName[];
      const faulty = path && names.find((key) => isWithin(path, PROPERTIES[key].path));
      if (!faulty || !project.study) return;
      name.value = faulty;
      const cell = path.at(-1);
      if (typeof cell === 'number') indices.value = { ...cellPosition(project.study.grid, cell) };
    },
    { immediate: true },
  );

  return { name, property, tool, axis, indices, box, brush, paint, preview, shading };
});
