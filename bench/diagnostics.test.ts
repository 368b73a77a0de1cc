import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diagnose } from '../engine/diagnostics/diagnose.ts';
import { sumOf } from '../engine/diagnostics/partition.ts';
import { lastFlow } from '../engine/testing/flows.ts';
import { readDeck } from '../projects/formats/eclipse/read-deck.ts';
import { caseDeck, SHARED } from './cases.ts';

test.skipIf(!existsSync(SHARED))(
  "at Egg's last step the injectors account for the producers",
  () => {
    const { flow, summary } = lastFlow(readDeck(caseDeck('egg')).study);
    const { wells, pairs } = diagnose(flow).tables;
    expect(wells.filter(({ role }) => role === 'injector')).toHaveLength(8);
    wells.forEach(({ role, unallocated }, n) => {
      expect(unallocated).toBeLessThan(0.02);
      if (role !== 'producer') return;
      const allocated = sumOf(
        pairs.filter(({ producer }) => producer === n),
        ({ injector, fraction }) => fraction * summary.wells[injector].injectionRate,
      );
      const { oilRate, waterRate } = summary.wells[n];
      expect(Math.abs(allocated / (oilRate + waterRate) - 1)).toBeLessThan(0.02);
    });
  },
);
