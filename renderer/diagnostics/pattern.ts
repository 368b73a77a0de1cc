/** The diagnostics of one step as the window lists them, with aquifers among the wells. All is SI. */
import type { AllocationStep, Passage, WellRole } from '../../projects/api.ts';
import { aquiferColour } from '../../projects/display/well-colours.ts';

/** A well or an aquifer. */
export interface Party {
  /** A well's place in the study. Aquifers follow the wells. */
  readonly index: number;
  readonly name: string;
  readonly role: WellRole | 'aquifer';
  readonly colour: string;
  /** At reservoir conditions. */
  readonly rate: number;
  /** The oil that a producer gives, or that is given on a source's account. */
  readonly oilRate: number;
  /** At the surface. An aquifer has none. */
  readonly waterRate?: number;
  /** Only an injector has one. */
  readonly efficiency?: number;
  readonly poreVolume: number;
  readonly mobileOil: number;
  readonly unallocated: number;
}

export interface Link extends Passage {
  readonly from: Party;
  readonly to: Party;
  /** The oil for each unit of the water that an injector sends this way. */
  readonly efficiency?: number;
}

export interface Pattern {
  /** By their indices. */
  readonly parties: readonly Party[];
  readonly links: readonly Link[];
}

type Step = Pick<AllocationStep, 'pairs' | 'aquifers'> & {
  readonly wells: readonly Omit<AllocationStep['wells'][number], 'lorenz' | 'sweepEfficiency'>[];
};

export function isSource({ role, rate }: Party): boolean {
  return role === 'injector' || (role === 'aquifer' && rate > 0);
}

export function involves({ from, to }: Link, party: number | undefined): boolean {
  return from.index === party || to.index === party;
}

/** A lesser share of both wells' flow does not make them partners. */
const LEAST_SHARE = 0.01;

/** Tells who is neither the selected party nor one of its partners. Without a selection, nobody is. */
export function outsiders({ links }: Pattern, selected?: number): (party: Party) => boolean {
  const own = links.filter(
    (link) =>
      involves(link, selected) && Math.max(link.fraction, link.producerFraction) >= LEAST_SHARE,
  );
  const circle = new Set([selected, ...own.flatMap(({ from, to }) => [from.index, to.index])]);
  return ({ index }) => selected !== undefined && !circle.has(index);
}

export function patternOf({ wells, aquifers, pairs }: Step, colours: readonly string[]): Pattern {
  const parties = [
    ...wells.map((well, index): Party => {
      const injects = well.role === 'injector';
      return {
        ...well,
        index,
        colour: colours[index],
        oilRate: injects ? well.oilGained : well.oilRate,
        efficiency: injects ? well.efficiency : undefined,
      };
    }),
    ...aquifers.map((aquifer, n): Party => ({
      ...aquifer,
      index: wells.length + n,
      name: `Aquifer ${aquifer.name}`,
      role: 'aquifer',
      colour: aquiferColour(n),
      oilRate: aquifer.oilGained,
    })),
  ];
  function linkOf(passage: Passage, source: number): Link {
    const from = parties[source];
    const water = passage.fraction * (from.waterRate ?? 0);
    const efficiency = water > 0 ? passage.oilRate / water : undefined;
    return { ...passage, from, to: parties[passage.producer], efficiency };
  }
  const links = [
    ...pairs.map((pair) => linkOf(pair, pair.injector)),
    ...aquifers.flatMap(({ passages }, n) => passages.map((way) => linkOf(way, wells.length + n))),
  ];
  return { parties, links };
}

export interface Waste {
  readonly injector: Party;
  /** Its shares of all the water injected, and of all the oil that injection brings. */
  readonly water: number;
  readonly oil: number;
}

/** Shares that differ by less than this part of the larger are as good as equal. */
const NOTABLE = 0.1;

/** The injector whose share of the water most exceeds its share of the oil, if any does notably. */
export function greatestWaste({ parties }: Pattern): Waste | undefined {
  const injectors = parties.filter(({ role }) => role === 'injector');
  const water = injectors.reduce((sum, { waterRate = 0 }) => sum + waterRate, 0);
  const oil = injectors.reduce((sum, { oilRate }) => sum + oilRate, 0);
  return injectors
    .map((injector) => ({
      injector,
      water: (injector.waterRate ?? 0) / water,
      oil: injector.oilRate / oil,
    }))
    .filter((shares) => shares.oil < (1 - NOTABLE) * shares.water)
    .sort((a, b) => b.water - b.oil - (a.water - a.oil))
    .at(0);
}
