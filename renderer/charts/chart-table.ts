import { type ChartData, fullName } from '../../projects/display/chart-data.ts';
import { isEqual } from '../../projects/display/equal.ts';
import { withUnit } from '../../projects/display/format.ts';
import type { Table } from '../../projects/display/table-text.ts';

/** Curves whose points lie elsewhere than those before them follow a column of their own x. */
export function chartTable(data: ChartData): Table {
  const columns: { heading: string; values: readonly (number | null)[] }[] = [];
  let shared: readonly number[] | undefined;
  for (const curve of data.curves) {
    const x = curve.x ?? data.x;
    if (!isEqual(x, shared)) columns.push({ heading: data.xLabel, values: (shared = x) });
    const heading = withUnit(`${data.yLabel}: ${fullName(curve)}`, data.unit);
    columns.push({ heading, values: curve.y });
  }
  const length = Math.max(0, ...columns.map(({ values }) => values.length));
  return [
    columns.map(({ heading }) => heading),
    ...Array.from({ length }, (_, n) => columns.map(({ values }) => values.at(n))),
  ];
}
