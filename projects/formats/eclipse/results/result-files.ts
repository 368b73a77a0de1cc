/** A run as Eclipse's five result files, on the study's own cells. */
import { parse } from 'node:path';
import { studyGeology } from '../../../../engine/flow/geology.ts';
import { gridTransmissibilities } from '../../../../engine/flux/transmissibilities.ts';
import { INSTANT, WellSchedule } from '../../../../engine/wells/schedule.ts';
import { ECLIPSE_COMPANIONS } from '../../../export/formats.ts';
import type { StartWriter } from '../../../export/writer.ts';
import { type BinaryArray, encodeArrays } from '../binary.ts';
import { fitsPillars } from '../write/corner-points.ts';
import { tracerNames, wellNames } from '../write/names.ts';
import { restartStep } from './restart.ts';
import { gridFile, initFile } from './static-files.ts';
import { summaryStep, vectorFile } from './summary.ts';

export const startResults: StartWriter = (study, { files, name, note }) => {
  const append = (kind: keyof typeof ECLIPSE_COMPANIONS, arrays: BinaryArray[]): void => {
    files.append(parse(name).name + ECLIPSE_COMPANIONS[kind], encodeArrays(arrays));
  };
  const geology = studyGeology(study);
  const links = gridTransmissibilities(geology);
  const names = wellNames(study, note);
  const tracers = tracerNames(study, note);
  files.append(name, encodeArrays(gridFile(study, geology, links)));
  append('init', initFile(study, geology, links));
  append('vectors', vectorFile(study, names, tracers));
  append('summary', []);
  if (!fitsPillars(study))
    note(
      "The blocks' widths fit no pillars, so EGRID shows them only roughly. INIT has their true sizes.",
    );
  if (study.numerics.refine + study.numerics.coarsen > 0)
    note(
      "UNRST has the octree's values averaged over the study's own cells. The export for ParaView keeps the octree.",
    );

  const schedule = new WellSchedule(study);
  return {
    add(step) {
      // What changes at a report time belongs to the step that starts there.
      schedule.advanceTo(Math.max(0, step.summary.time - 2 * INSTANT));
      const wells = schedule.wells.map((well, n) => ({ ...well, name: names[n] }));
      append('restart', restartStep(study, geology, wells, tracers, step));
      if (step.step > 0) append('summary', summaryStep(study, step));
    },
  };
};
