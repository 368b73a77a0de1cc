import type { Diagnostics } from '../../projects/api.ts';

/** Lesser shares round to nothing. */
const LEAST_SHARE = 0.005;

/** Where an injector's flow goes, or where a producer's comes from, the greatest share first. */
export function sharesOf(
  { wells, aquifers, pairs }: Diagnostics,
  well: number,
): { name: string; share: number }[] {
  const { role, unallocated } = wells[well];
  const partners = [
    ...pairs.flatMap(({ injector, producer, fraction, producerFraction }) => {
      if (injector === well) return { name: `To ${wells[producer].name}`, share: fraction };
      return producer === well
        ? { name: `From ${wells[injector].name}`, share: producerFraction }
        : [];
    }),
    ...aquifers.flatMap(({ name, passages }) =>
      passages
        .filter(({ producer }) => producer === well)
        .map(({ producerFraction }) => ({ name: `From aquifer ${name}`, share: producerFraction })),
    ),
  ];
  const rest = {
    name: role === 'injector' ? 'To no producer' : 'From no source',
    share: unallocated,
  };
  return [...partners.sort((a, b) => b.share - a.share), rest].filter(
    ({ share }) => share >= LEAST_SHARE,
  );
}
