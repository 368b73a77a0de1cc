/** The plots of the tracer editor. */
import type { Study } from '../../engine/study/study.ts';
import type { ConcentrationTable, Tracer } from '../../engine/study/tracers.ts';
import { DAY, unitOf, type UnitSystem } from '../../engine/study/units.ts';
import { withUnit } from '../../projects/display/format.ts';
import { SERIES_COLOURS } from '../../projects/display/palette.ts';
import { type Plot, type Point, rowMarks } from '../fluids/plot.ts';

export function injectionPlot({ schedule }: Study, { injections, unit }: Tracer): Plot {
  const end = (schedule.reportTimes.at(-1) ?? 0) / DAY;
  const byWell = Map.groupBy(
    injections.toSorted((a, b) => a.from - b.from),
    ({ well }) => well,
  );
  const lines = [...byWell].map(([name, spells], n) => {
    const steps = spells.flatMap(({ from, until = Infinity, concentration }): Point[] => {
      const [start, stop] = [from, until].map((time) => Math.min(end, time / DAY));
      return [
        [start, 0],
        [start, concentration],
        [stop, concentration],
        [stop, 0],
      ];
    });
    const points: Point[] = [[0, 0], ...steps, [end, 0]];
    return { name, colour: SERIES_COLOURS[n % SERIES_COLOURS.length], points };
  });
  return {
    title: 'In the injected water',
    x: { label: 'Time (days)' },
    y: { label: withUnit('Concentration', unit), includes: [0] },
    lines,
    empty: lines.length === 0 ? 'Nothing is injected.' : undefined,
  };
}

export function depthPlot({ unit }: Tracer, rows: ConcentrationTable, units: UnitSystem): Plot {
  const { label, factor } = unitOf('length', units);
  const points = rows.map(({ depth, concentration }): Point => [concentration, depth / factor]);
  return {
    title: 'In the reservoir at the start',
    x: { label: withUnit('Concentration', unit), includes: [0] },
    y: { label: withUnit('Depth', label) },
    lines: [{ colour: 'water', ...rowMarks(points) }],
    downwards: true,
  };
}
