/**
 * `npm run bench -- [PART...] [CASE...] [--no-flow] [--plots]`. With no part named, it measures every
 * target but those of `85-layers`; `long` adds those, and `method` is all of the manual's experiments.
 * Cases take the place of the usual ones in the races with Flow. --plots draws the manual's plots anew.
 */
import { existsSync } from 'node:fs';
import { cpus, loadavg } from 'node:os';
import { oneCore, otherCases, twoThreads } from './against-flow.ts';
import { REFERENCE_CASES, SHARED } from './cases.ts';
import { diagnosticsCost } from './diagnostics.ts';
import { ensembleOnTwoCores } from './ensemble.ts';
import { distortedGrids, distortionSeeds, jacobians, pressureBounds } from './fluxes.ts';
import { kernelSpeeds } from './kernels.ts';
import { allLayers, tenLayers } from './large-models.ts';
import { octreeLevels, octreesInSpace } from './octrees.ts';
import { nonlinearCost, octreeGain, startUp } from './own-costs.ts';
import { previewSpeed } from './preview.ts';
import type { Session } from './race.ts';
import { imports } from './reading.ts';
import { rebalancingGain } from './rebalance.ts';
import { Scorecard } from './scorecard.ts';
import { tracerCost } from './tracer.ts';

/** The parts that measure speed, most of them against a target. */
const TARGETS = new Map<string, (session: Session) => void | Promise<void>>([
  ['start-up', startUp],
  ['one-core', oneCore],
  ['two-threads', twoThreads],
  ['ntpfa', nonlinearCost],
  ['tracer', tracerCost],
  ['diagnostics', diagnosticsCost],
  ['ensemble', ensembleOnTwoCores],
  ['rebalance', rebalancingGain],
  ['preview', previewSpeed],
  ['agreement', otherCases],
  ['10-layers', tenLayers],
  ['octree', octreeGain],
  ['kernels', kernelSpeeds],
  ['85-layers', allLayers],
]);

/** The parts that only report. */
const PARTS = new Map<string, (plot: boolean) => void>([
  ['distorted', distortedGrids],
  ['seeds', distortionSeeds],
  ['jacobians', jacobians],
  ['bounds', pressureBounds],
  ['levels', octreeLevels],
  ['3d', octreesInSpace],
  ['import', imports],
]);

const USUAL = [...TARGETS.keys()].filter((name) => name !== '85-layers');
const GROUPS = new Map([
  ['long', [...TARGETS.keys()]],
  ['method', [...PARTS.keys()]],
]);
const SWITCHES = ['--no-flow', '--plots'];

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const words = process.argv.slice(2);
const cases = words.filter((word) => REFERENCE_CASES.some(({ name }) => name === word));
const asked = words.filter((word) => !SWITCHES.includes(word) && !cases.includes(word));
const known = [...TARGETS.keys(), ...PARTS.keys(), ...GROUPS.keys()];
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined)
  refuse(`No part or case is named ${unknown}. The parts are ${known.join(', ')}.`);
if (!existsSync(SHARED)) refuse('The benchmark reads its decks from ../shared, which is missing.');

const plot = words.includes('--plots');
if (asked.length === 0)
  asked.push(...(plot ? ['method'] : cases.length > 0 ? ['one-core'] : USUAL));
const session = { scorecard: new Scorecard(), cases, withFlow: !words.includes('--no-flow') };
console.log(`${cpus()[0].model}, ${cpus().length} cores, load ${loadavg()[0].toFixed(1)}`);
for (const name of new Set(asked.flatMap((word) => GROUPS.get(word) ?? word))) {
  try {
    await TARGETS.get(name)?.(session);
    PARTS.get(name)?.(plot);
  } catch (error) {
    // The other parts may have taken an hour, and are still worth having.
    session.scorecard.judge(`Failures of the part ${name}`, 1, { atMost: 0 });
    console.error(error);
  }
}
if (!session.scorecard.print()) process.exitCode = 1;
