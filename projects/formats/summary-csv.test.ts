import { expect, test } from 'vitest';
import { summaryHeader, summaryRow } from './summary-csv.ts';

test("a well's name stays text within its own cell", () => {
  const header = summaryHeader({
    wells: ['=1+1', 'a,"b"', 'c;=d', 'e\nf'].map((name) => ({ name })),
    tracers: [],
  });
  expect(header).toContain(',WOPR:=1+1,"WOPR:a,""b""","WOPR:c;=d","WOPR:e\nf",WWPR:=1+1,');
});

test('values stand under their names, in the units asked for', () => {
  const barrel = 0.158987294928;
  const flows = { oilRate: barrel / 86400, waterRate: (3 * barrel) / 86400, injectionRate: 0 };
  const totals = { oilTotal: 10 * barrel, waterTotal: 20 * barrel, injectionTotal: 30 * barrel };
  const summary = {
    time: 43200,
    field: { ...flows, ...totals, pressure: 1e5, oilInPlace: 7 * barrel, waterInPlace: barrel },
    wells: [{ ...flows, ...totals, bhp: 6894.757293168 }],
  };
  const values = summaryRow(summary, 'field').split(',').map(Number);
  const names = summaryHeader({ wells: [{ name: 'P' }], tracers: [] })
    .trim()
    .split(',');
  expect(values).toHaveLength(names.length);
  expect(Object.fromEntries(names.map((name, i) => [name, values[i]]))).toMatchObject({
    TIME: 0.5,
    FOPR: 1,
    FWPR: 3,
    FWIT: 30,
    FPR: 14.503773773,
    FOIP: 7,
    FWCT: 0.75,
    'WWPR:P': 3,
    'WBHP:P': 1,
    'WWPT:P': 20,
  });
});
