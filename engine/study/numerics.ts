import { z } from 'zod';
import { DAY, type Quantity } from './units.ts';

export interface OptionHelp {
  readonly label: string;
  readonly help: string;
  readonly quantity?: Quantity;
}

/** Each option's label, help and unit. Its default and range are in its schema. */
export const optionHelp = z.registry<OptionHelp>();

export const numericsSchema = z.strictObject({
  flux: z
    .enum(['tpfa', 'ntpfa', 'dmp', 'lps'])
    .default('tpfa')
    .register(optionHelp, {
      label: 'Flux scheme',
      help:
        'tpfa is what other simulators use, and is right only where the grid follows the permeability. ' +
        'ntpfa is right on any grid. dmp is too, and never lets a pressure overshoot, at a higher cost. ' +
        'lps is right on any grid and linear, but pressures may overshoot under strong anisotropy.',
    }),
  jacobian: z
    .enum(['true', 'thresholded', 'reduced'])
    .default('true')
    .register(optionHelp, {
      label: 'Jacobian',
      help:
        'How much of a nonlinear flux Newton differentiates: all, the weights of the more skewed ' +
        'faces alone, or none of its weights. It changes the time that a run takes, not its answer.',
    }),
  refine: z.int().min(0).max(8).default(0).register(optionHelp, {
    label: 'Refinement levels',
    help: "How many times the study's cells may be halved, at the wells and where the front is.",
  }),
  coarsen: z.int().min(0).max(5).default(0).register(optionHelp, {
    label: 'Coarsening levels',
    help: "How many times the study's cells may be merged in pairs where little happens.",
  }),
  uniform: z.boolean().default(false).register(optionHelp, {
    label: 'Refine everywhere',
    help: 'Gives every cell the finest level, as a reference for an adaptive run.',
  }),
  refineAxes: z.enum(['auto', 'xy', 'xyz']).default('auto').register(optionHelp, {
    label: 'Refinement axes',
    help: 'Whether cells also split and merge across the layers. auto is xy for one layer, and xyz otherwise.',
  }),
  frontTolerance: z.number().min(0.01).max(100).default(1).register(optionHelp, {
    label: 'Front tolerance',
    help: 'Scales the change of saturation that one cell may span. Halving it refines more of the flood.',
  }),
  maxStep: z
    .number()
    .positive()
    .default(365 * DAY)
    .register(optionHelp, {
      label: 'Largest time step',
      quantity: 'time',
      help: 'Smaller steps smear the front less and take longer. No step passes a report time.',
    }),
  firstStep: z.number().positive().default(DAY).register(optionHelp, {
    label: 'First time step',
    quantity: 'time',
    help: 'The step with which a run starts. Later steps grow as far as the flow allows.',
  }),
  tolerance: z.number().min(1e-10).max(0.1).default(1e-2).register(optionHelp, {
    label: 'Newton tolerance',
    help: "The largest error that a time step may leave in a cell's saturation. Mass is conserved whatever it is.",
  }),
  tracerScheme: z
    .enum(['second-order', 'first-order'])
    .default('second-order')
    .register(optionHelp, {
      label: 'Tracer scheme',
      help:
        'second-order keeps a slug sharp, with limited slopes and BDF2. ' +
        'first-order is upwinding with backward Euler, as in other simulators, and smears it far more.',
    }),
  tracerSteps: z.int().min(1).max(1000).default(1).register(optionHelp, {
    label: 'Tracer steps',
    help: 'How many steps the tracers take in each time step. More keep a fast slug sharper, at less cost than shorter time steps.',
  }),
});

export type Numerics = z.infer<typeof numericsSchema>;
