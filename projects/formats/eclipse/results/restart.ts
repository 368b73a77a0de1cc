/** One report step of an UNRST file. It is for viewers: a simulator cannot restart from it. */
import type { Geology } from '../../../../engine/flow/geology.ts';
import { OUTSIDE } from '../../../../engine/grid/mesh.ts';
import { cellIndex } from '../../../../engine/study/grid.ts';
import type { Study } from '../../../../engine/study/study.ts';
import { fromSI } from '../../../../engine/study/units.ts';
import type { WellSettings } from '../../../../engine/wells/schedule.ts';
import { onStudyCells } from '../../../export/result-cells.ts';
import type { ResultStep } from '../../../export/writer.ts';
import type { BinaryArray } from '../binary.ts';
import { eclipseUnits } from '../write/unit-system.ts';
import { headers, integers, reals, record, words } from './headers.ts';

const SIZES = { wellIntegers: 155, wellWords: 3, connectionIntegers: 25 };
const IWEL = { i: 0, j: 1, k: 2, connections: 4, group: 5, type: 6, open: 10 };
const ICON = { number: 0, i: 1, j: 2, k: 3, open: 5, direction: 13 };
const WELL_TYPES = { producer: 1, injector: 3 };
const DIRECTIONS = { x: 1, y: 2, z: 3 };

/** `wells` are as they were in the time step that led here, under their short names. */
export function restartStep(
  study: Study,
  geology: Geology,
  wells: readonly WellSettings[],
  tracerNames: readonly string[],
  { step, summary, cells }: ResultStep,
): BinaryArray[] {
  const { placeOf, cells: active } = geology.mesh;
  const connections = wells.map(({ completions }) =>
    completions.filter((completion) => placeOf[cellIndex(study.grid, completion)] !== OUTSIDE),
  );
  const mostConnections = connections.reduce((most, { length }) => Math.max(most, length), 1);
  const wellRecords = wells.flatMap(({ head, control }, n) =>
    record(SIZES.wellIntegers, IWEL, {
      ...{ i: head.i + 1, j: head.j + 1, k: (connections[n].at(0)?.k ?? 0) + 1 },
      ...{ connections: connections[n].length, group: 1 },
      type: WELL_TYPES[control?.role ?? 'producer'],
      open: Number(!['shut', 'stopped'].includes(summary.wells[n].mode)),
    }),
  );
  const connectionRecords = new Int32Array(
    wells.length * mostConnections * SIZES.connectionIntegers,
  );
  connections.forEach((own, well) => {
    own.forEach(({ i, j, k, open, direction }, n) => {
      const place = { number: n + 1, i: i + 1, j: j + 1, k: k + 1 };
      const items = { ...place, open: Number(open), direction: DIRECTIONS[direction] };
      const offset = (well * mostConnections + n) * SIZES.connectionIntegers;
      connectionRecords.set(record(SIZES.connectionIntegers, ICON, items), offset);
    });
  });
  const wellArrays = [
    integers('IWEL', wellRecords),
    words(
      'ZWEL',
      wells.flatMap(({ name }) => [name, '', '']),
    ),
    integers('ICON', connectionRecords),
  ];

  const { pressure, waterSaturation, tracers } = onStudyCells(geology, cells());
  const counts = { activeCells: active.count, wells: wells.length, mostConnections };
  const units = eclipseUnits(study);
  return [
    integers('SEQNUM', [step]),
    ...headers(study, summary.time, { step, ...counts, ...SIZES }),
    ...(wells.length > 0 ? wellArrays : []),
    { name: 'STARTSOL', type: 'MESS', values: [] },
    reals(
      'PRESSURE',
      pressure.map((value) => fromSI(value, 'pressure', units)),
    ),
    reals('SWAT', waterSaturation),
    reals(
      'SOIL',
      waterSaturation.map((sw) => 1 - sw),
    ),
    ...tracers.map((values, n) => reals(`${tracerNames[n]}F`, values)),
    { name: 'ENDSOL', type: 'MESS', values: [] },
  ];
}
