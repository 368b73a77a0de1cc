import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diagnose } from '../engine/diagnostics/diagnose.ts';
import { PressurePreview } from '../engine/diagnostics/preview/pressure-preview.ts';
import { countedShare, lineEnds } from '../engine/diagnostics/streamlines/trace.ts';
import { BAR } from '../engine/study/units.ts';
import { lastFlow } from '../engine/testing/flows.ts';
import { readDeck } from '../projects/formats/eclipse/read-deck.ts';
import { caseDeck, SHARED } from './cases.ts';

function allocation(field) {
  const { pairs } = diagnose(field).tables;
  return (from, to) =>
    pairs.find(({ injector, producer }) => injector === from && producer === to)?.fraction ?? 0;
}

test.skipIf(!existsSync(SHARED))(
  "at Egg's last step, streamlines and the preview agree with the allocation",
  { timeout: 600_000 },
  () => {
    const { study } = readDeck(caseDeck('egg'));
    const { flow: field, state } = lastFlow(study);
    const placesOf = (role) => [...field.wells.keys()].filter((n) => field.wells[n].role === role);
    const pairs = placesOf('injector').flatMap((from) =>
      placesOf('producer').map((to) => [from, to]),
    );
    const allocated = allocation(field);
    const worstMiss = (shareOf) =>
      Math.max(...pairs.map((pair) => Math.abs(shareOf(...pair) - allocated(...pair))));
    expect(pairs).toHaveLength(32);

    const ends = lineEnds(field, 16_000);
    const end = study.schedule.reportTimes.at(-1);
    // From a level pressure, so that the preview has all of it to find.
    const held = { ...state, pressure: state.pressure.fill(400 * BAR) };
    const previewed = allocation(new PressurePreview(study).flow(study, end, held));
    expect(worstMiss((from, to) => countedShare(ends, from, to))).toBeLessThan(0.05);
    expect(worstMiss(previewed)).toBeLessThan(0.01);
  },
);
