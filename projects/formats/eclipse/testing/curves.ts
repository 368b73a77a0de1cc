import { DAY, fromSI } from '../../../../engine/study/units.ts';
import { run } from '../../../../engine/testing/studies.ts';
import { observedCurve } from '../../../../engine/wells/observed.ts';
import { summaryHeader, summaryRow } from '../../summary-csv.ts';
import { readText } from './decks.ts';
import { fieldDeck, STEP } from './schedule-decks.ts';

const OBSERVED = {
  OPRH: ['oilRate', 'surfaceRate'],
  WPTH: ['waterTotal', 'surfaceVolume'],
  WIRH: ['injectionRate', 'surfaceRate'],
  BHPH: ['bhp', 'pressure'],
};

function observedCurves(study) {
  const curves = [undefined, ...study.wells.map(({ name }) => name)].flatMap((well) => {
    const points = new Map(observedCurve(study, well).map((point) => [point.time, point]));
    return Object.entries(OBSERVED).map(([name, [key, quantity]]) => [
      well ? `W${name}:${well}` : `F${name}`,
      study.schedule.reportTimes.map((time) =>
        fromSI(points.get(time)?.[key] ?? 0, quantity, 'metric'),
      ),
    ]);
  });
  return Object.fromEntries(curves);
}

/** Runs a study, and gives its curves under Eclipse's names too. */
export function simulatedCurves(study) {
  const result = run(study);
  const names = summaryHeader(study).trim().split(',');
  const rows = result.reports
    .slice(1)
    .map(({ summary }) => summaryRow(summary, 'metric').split(','));
  const curves = names.map((name, n) => [name, rows.map((row) => Number(row[n]))]);
  return { ...result, curves: Object.fromEntries(curves) };
}

/** Runs one of the schedule decks, and gives what it observes as curves too. */
export function runDeck(parts, numerics = {}) {
  const { study } = readText(fieldDeck(parts));
  Object.assign(study.numerics, { firstStep: STEP * DAY, maxStep: STEP * DAY, ...numerics });
  const { curves, ...result } = simulatedCurves(study);
  return { ...result, study, curves: { ...curves, ...observedCurves(study) } };
}
