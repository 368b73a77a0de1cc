import type { Component } from 'vue';
import FluidsForm from '../fluids/FluidsForm.vue';
import FluidTables from '../fluids/FluidTables.vue';
import SaturationForm from '../fluids/SaturationForm.vue';
import SaturationTables from '../fluids/SaturationTables.vue';
import GridForm from '../grid/GridForm.vue';
import GridViews from '../grid/GridViews.vue';
import InitialForm from '../initial/InitialForm.vue';
import InitialViews from '../initial/InitialViews.vue';
import RockForm from '../rock/RockForm.vue';
import RockMap from '../rock/RockMap.vue';
import ScheduleForm from '../schedule/ScheduleForm.vue';
import ScheduleViews from '../schedule/ScheduleViews.vue';
import TracersForm from '../tracers/TracersForm.vue';
import TracerViews from '../tracers/TracerViews.vue';
import WellForm from '../wells/WellForm.vue';
import WellMap from '../wells/WellMap.vue';
import WellsForm from '../wells/WellsForm.vue';
import NumericsForm from './NumericsForm.vue';
import type { StudyPart } from './selection-store.ts';

/** Both components are given the case's study as the prop `study`. */
export interface Editor {
  readonly inspector?: Component;
  /** Takes the place of the 3D view and the curves. */
  readonly centre?: Component;
}

/** The editor of each node of the study tree. */
export const EDITORS: Partial<Record<StudyPart['kind'], Editor>> = {
  grid: { inspector: GridForm, centre: GridViews },
  rock: { inspector: RockForm, centre: RockMap },
  fluids: { inspector: FluidsForm, centre: FluidTables },
  saturation: { inspector: SaturationForm, centre: SaturationTables },
  initial: { inspector: InitialForm, centre: InitialViews },
  wells: { inspector: WellsForm, centre: WellMap },
  well: { inspector: WellForm, centre: WellMap },
  schedule: { inspector: ScheduleForm, centre: ScheduleViews },
  tracers: { inspector: TracersForm, centre: TracerViews },
  numerics: { inspector: NumericsForm },
};

/** A well that is picked in the 3D view leaves that view where it is. */
export function centreOf(part: StudyPart): Component | undefined {
  return part.kind === 'well' && !part.onMap ? undefined : EDITORS[part.kind]?.centre;
}
