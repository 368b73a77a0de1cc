import type { Definition } from '../../engine/ensemble/definition.ts';
import type { MemberDesign } from '../../engine/ensemble/design.ts';
import type { Outcomes } from '../../engine/ensemble/outcomes.ts';
import type { CurveName, MemberCounts } from '../../engine/ensemble/results.ts';
import type { SlurmSettings } from '../../engine/ensemble/slurm-settings.ts';
import type { Problem } from '../../engine/study/problem.ts';
import type { Study } from '../../engine/study/study.ts';
import type { CaseId } from '../api.ts';

export type EnsembleId = number;

/** Where members run. `cores` is an upper bound, by default all of the machine's. */
export type RunnerChoice =
  | { readonly kind: 'local'; readonly cores?: number }
  | { readonly kind: 'slurm'; readonly settings: SlurmSettings };

/**
 * Local ensembles take turns, and are `queued` meanwhile. `done` means that every member has ended,
 * well or not. One is `interrupted` by closing its project, unless it is on Slurm, or by a fault of
 * its runner that `message` tells, such as a refused job.
 */
export type EnsembleStatus = 'queued' | 'running' | 'done' | 'cancelled' | 'interrupted';

export interface EnsembleInfo {
  readonly id: EnsembleId;
  readonly name: string;
  /** Null once the case is deleted. The ensemble keeps the study that it began with. */
  readonly caseId: CaseId | null;
  readonly caseName: string;
  /** A run that has the same hash is one of the base study. */
  readonly studyHash: string;
  readonly outOfDate: boolean;
  readonly definition: Definition;
  readonly runner: RunnerChoice;
  readonly status: EnsembleStatus;
  /** Why it was interrupted, or what its runner has to say while it runs. */
  readonly message: string | null;
  readonly counts: MemberCounts;
  /** In ISO 8601. */
  readonly createdAt: string;
}

export type MemberStatus = 'waiting' | 'running' | 'done' | 'failed';

export interface MemberInfo extends MemberDesign {
  readonly status: MemberStatus;
  /** The share of its simulated time that a running member has covered, where that is known. */
  readonly progress: number | null;
  /** Why it failed. */
  readonly message: string | null;
  readonly warnings: readonly string[];
  /** Null unless it is done. NPV is at the project's present prices. */
  readonly outcomes: Outcomes | null;
}

export interface EnsembleCurves {
  /** Of the study's report steps, from 0. */
  readonly times: Float64Array;
  /** The numbers of the members that are done, and their curves as `fullCurve` gives them. */
  readonly members: readonly number[];
  readonly curves: readonly Float64Array[];
  readonly counts: MemberCounts;
}

/** Members are numbered from 1. Ensembles are apart from undo. */
export interface EnsemblesApi {
  /** Oldest first. Ask when a project opens or a case changes, and follow `ensemblesChanged`. */
  ensembles(): Promise<EnsembleInfo[]>;
  /** `definitionProblems`, and then what shows only in the members' studies. This can take seconds. */
  ensembleProblems(id: CaseId, definition: Definition): Promise<Problem[]>;
  /** Refuses a definition in which `ensembleProblems` finds an error. A name that is taken gets a number. */
  startEnsemble(
    id: CaseId,
    name: string,
    definition: Definition,
    runner: RunnerChoice,
  ): Promise<EnsembleId>;
  /** Runs the members that have not ended, by default where they ran before. */
  resumeEnsemble(id: EnsembleId, runner?: RunnerChoice): Promise<void>;
  /** The same, and the failed ones too. Neither is for an ensemble that is queued or running. */
  retryEnsemble(id: EnsembleId, runner?: RunnerChoice): Promise<void>;
  /** Keeps the members that have ended. */
  cancelEnsemble(id: EnsembleId): Promise<void>;
  renameEnsemble(id: EnsembleId, name: string): Promise<void>;
  /** Cancels it first. */
  deleteEnsemble(id: EnsembleId): Promise<void>;
  /** The base study, exactly as it was. */
  ensembleStudy(id: EnsembleId): Promise<Study>;
  /** All of them, in order. */
  ensembleMembers(id: EnsembleId): Promise<MemberInfo[]>;
  /** A curve of the field, or of the well at this place among the study's. */
  ensembleCurves(id: EnsembleId, curve: CurveName, well?: number): Promise<EnsembleCurves>;
  /** Adds a member's study as a new case, whatever its status. */
  openMember(id: EnsembleId, member: number): Promise<CaseId>;
}

export interface EnsemblesEvents {
  /** The list, a status or a count has changed. When a count has, so have members and curves. */
  ensemblesChanged: readonly EnsembleInfo[];
  /** A member has started, advanced, or gone back to wait. */
  memberProgress: {
    readonly ensembleId: EnsembleId;
    readonly member: number;
    readonly status: 'waiting' | 'running';
    readonly progress: number | null;
  };
}
