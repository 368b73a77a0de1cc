/** What passes between an ensemble and whatever runs its members. Members are numbered from 1. */

/** How often a member is started before its being killed counts as a failure. */
export const MOST_ATTEMPTS = 3;

/** Any JSON by which a runner finds its work again, in another process. */
export type Ticket = unknown;

export interface Assignment {
  /** The absolute path of a `JobFolder`. A runner may keep files of its own in it. */
  readonly folder: string;
  /** Those that have no result yet, rising. */
  readonly members: readonly number[];
  /** The last that was saved, if this work was left running. Otherwise null. */
  readonly ticket: Ticket;
}

/** Each call has been recorded by the time it returns. If one throws, `run` rejects with its error. */
export interface Progress {
  saveTicket(ticket: Ticket): void;
  /** Also after `running`, for a member that is to be tried again. */
  waiting(member: number): void;
  running(member: number, share?: number): void;
  /** Its result, good or bad, is in the folder. */
  ended(member: number): void;
  /** It left no result, and the runner has given it up. */
  lost(member: number, reason: string): void;
  /** Something that holds up the whole, such as a controller that does not answer. Null takes it back. */
  notice(text: string | null): void;
}

export interface Runner {
  /**
   * Starts the members that the ticket does not cover, and follows all until each has ended or is
   * lost. If it rejects, the others stay to be run, and the ticket is kept. When `detach` aborts it
   * resolves and tells no more: local members are then ended, and a cluster's go on.
   */
  run(assignment: Assignment, progress: Progress, detach: AbortSignal): Promise<void>;
  /** Ends what a detached `run` left going. If it rejects, the ticket is kept. */
  cancel(assignment: Assignment): Promise<void>;
}
