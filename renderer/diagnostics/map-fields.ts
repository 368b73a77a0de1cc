import type { DiagnosticField } from '../../projects/api.ts';

export interface MapField {
  readonly label: string;
  readonly kind: 'wells' | 'time' | 'oil';
  readonly help: string;
}

export const MAP_FIELDS = {
  sweptBy: {
    label: 'Swept by injector',
    kind: 'wells',
    help: 'The injector or aquifer that sweeps most of the pore volume.',
  },
  drainedBy: {
    label: 'Drained by producer',
    kind: 'wells',
    help: 'The producer that drains most of the pore volume.',
  },
  forwardTime: {
    label: 'Forward time of flight',
    kind: 'time',
    help: 'How long fluid takes to come from an injector or aquifer.',
  },
  backwardTime: {
    label: 'Backward time of flight',
    kind: 'time',
    help: 'How long fluid takes to reach a producer.',
  },
  travelTime: {
    label: 'Total time of flight',
    kind: 'time',
    help: 'How long the whole way takes, from an injector or aquifer to a producer.',
  },
  mobileOil: {
    label: 'Mobile oil',
    kind: 'oil',
    help: 'The oil above its residual saturation, as a thickness at the surface.',
  },
  bypassedOil: {
    label: 'Bypassed mobile oil',
    kind: 'oil',
    help: 'The mobile oil that the flood reaches too slowly or not at all, as a thickness at the surface.',
  },
} satisfies Partial<Record<DiagnosticField, MapField>>;

export type MapFieldName = keyof typeof MAP_FIELDS;
