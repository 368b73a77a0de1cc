import {
  Activity,
  ArrowDownUp,
  Box,
  CalendarDays,
  Droplets,
  FlaskConical,
  Info,
  Layers,
  Settings2,
  Spline,
  Waves,
} from '@lucide/vue';
import type { Component } from 'vue';
import type { Problem } from '../../engine/study/problem.ts';
import type { SectionName, StudyPart } from './selection-store.ts';

/** The branches of the study tree, in order. */
export const SECTIONS: Record<SectionName, { label: string; icon: Component }> = {
  overview: { label: 'Overview', icon: Info },
  grid: { label: 'Grid', icon: Box },
  rock: { label: 'Rock', icon: Layers },
  fluids: { label: 'Fluids', icon: Droplets },
  saturation: { label: 'Saturation functions', icon: Spline },
  initial: { label: 'Initial state', icon: Waves },
  wells: { label: 'Wells', icon: ArrowDownUp },
  schedule: { label: 'Schedule', icon: CalendarDays },
  tracers: { label: 'Tracers', icon: FlaskConical },
  numerics: { label: 'Numerics', icon: Settings2 },
  run: { label: 'Run', icon: Activity },
};

export function partAtFault([first, second]: Problem['path']): StudyPart {
  if (first === 'wells' && typeof second === 'number')
    return { kind: 'well', index: second, onMap: true };
  if (first === 'fluids' && second === 'saturation') return { kind: 'saturation' };
  if (first === 'connections' || first === 'aquifers') return { kind: 'grid' };
  if (first === 'endPoints') return { kind: 'saturation' };
  if (first === 'regions') return { kind: 'rock' };
  return { kind: first in SECTIONS ? (first as SectionName) : 'overview' };
}
