/** Why a rebalancing ends without a new study. */
import type { Trial } from './results.ts';

export const OBSTACLES = {
  lone: 'No two injectors are open at the same time, so there is none to move water to.',
  dry: 'The case produces no oil.',
  apart:
    'No two injectors draw on the same water: only one at a time takes any, or each is held by a limit of its own group.',
  full:
    'Every injector is at its pressure limit, so none can take more water. ' +
    'Give the injectors rates that they can meet, or raise their pressure limits.',
};

export function describeNoGain(trials: readonly Trial[], isSpent: boolean): string {
  const tried = trials.length - 1;
  if (tried === 0) {
    return 'The injectors are in balance already, as far as their limits allow: the diagnostics show no water worth moving.';
  }
  const count = (verdict: Trial['verdict']): number =>
    trials.filter((trial) => trial.verdict === verdict).length;
  const [otherWater, failed] = [count('other-water'), count('failed')];
  return [
    tried === 1
      ? 'The one proposal did not give clearly more oil for the same water.'
      : `None of ${tried} proposals gave clearly more oil for the same water.`,
    otherWater > 0 && `In ${otherWater}, limits of wells or groups changed the water injected.`,
    failed > 0 && `In ${failed}, the simulation did not converge.`,
    isSpent && 'More simulations may find a gain.',
  ]
    .filter(Boolean)
    .join(' ');
}
