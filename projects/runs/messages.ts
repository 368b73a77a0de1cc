/** What passes between the run queue and an engine process. Each process makes one run, or does one errand. */
import type { Report, SimulationEvent } from '../../engine/flow/results.ts';
import type { Study } from '../../engine/study/study.ts';
import type { StepRecord } from '../store/run-table.ts';
import type { Errand } from './errands.ts';

export type ToEngine =
  | { readonly kind: 'run'; readonly study: Study; readonly checkpoint?: Uint8Array }
  | Errand
  /** Answers every message, so that results cannot pile up faster than they are saved. */
  | { readonly kind: 'received' };

export type FromEngine =
  | Exclude<SimulationEvent, Report>
  | ({ readonly kind: 'step' } & StepRecord)
  /** Follows the step from which it lets the run go on. */
  | { readonly kind: 'checkpoint'; readonly data: Uint8Array }
  | { readonly kind: 'done' }
  /** What an errand has found so far. */
  | { readonly kind: 'interim'; readonly value: unknown }
  /** The result of an errand. */
  | { readonly kind: 'answer'; readonly value: unknown }
  | { readonly kind: 'failed'; readonly message: string };

/** How an errand sends what it has found so far. It waits until that has been taken. */
export type Tell = (value: unknown) => Promise<void>;

export interface Port<Outgoing, Incoming> {
  send(message: Outgoing): void;
  onMessage(listener: (message: Incoming) => void): void;
}

/** What a host supplies: the workbench's end of a process that calls `serveEngine`. */
export interface EngineProcess extends Port<ToEngine, FromEngine> {
  /** `cause` is a phrase such as "exit code 1". */
  onExit(listener: (cause: string) => void): void;
  /** Ends the process at once, whatever it is doing. */
  kill(): void;
}
