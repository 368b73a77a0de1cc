import { freshFolder, timeProcess, type Timing } from './process.ts';

/** The likeliest to win come first, so that the others can be stopped early. */
export const FLOW_SETTINGS = {
  'tuned CPR': ['--linear-solver=cpr', '--linear-solver-max-iter=200', '--cpr-reuse-setup=1'],
  CPR: ['--linear-solver=cpr'],
  default: [],
};

export type FlowSetting = keyof typeof FLOW_SETTINGS;

export interface FlowRun extends Timing {
  readonly setting: FlowSetting;
  readonly newtonIterations: number;
  readonly linearIterations: number;
}

/** Times OPM Flow with one thread in each of `ranks` processes. */
export function runFlow(
  label: string,
  deck: string,
  setting: FlowSetting,
  ranks = 1,
  limit = Infinity,
): FlowRun {
  const folder = freshFolder(`flow ${label} ${setting} ${ranks}`);
  const mpi = ['mpirun', '-np', String(ranks), '--use-hwthread-cpus', '--bind-to', 'none'];
  const flow = ['flow', deck, `--output-dir=${folder}`, '--threads-per-process=1'];
  const command = [...(ranks > 1 ? mpi : []), ...flow, ...FLOW_SETTINGS[setting]];
  const timing = timeProcess(folder, command, { cores: ranks, limit, unprivileged: ranks > 1 });
  const [newtonIterations, linearIterations] = ['Newton', 'Linear'].map((kind) =>
    Number(new RegExp(`Overall ${kind} Iterations: *(\\d+)`).exec(timing.output)?.[1] ?? 0),
  );
  return { ...timing, setting, newtonIterations, linearIterations };
}
