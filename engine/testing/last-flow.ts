import { simulate } from '../flow/simulate.ts';

/** Runs a study, and gives the flow and the cells of its last report step. */
export function lastFlow(study) {
  let last;
  for (const event of simulate(study, { threads: 1 })) {
    if (event.kind === 'report' && event.step === study.schedule.reportTimes.length)
      last = { field: event.flow(), state: event.cells() };
  }
  return last;
}
