import { NameError } from './errors.ts';

/** The item of a catalogue that has this name. `kind` is what the error calls it. */
export function named<Item extends { readonly name: string }>(
  items: readonly Item[],
  name: string,
  kind: string,
): Item {
  const item = items.find((each) => each.name === name);
  if (item) return item;
  const names = items.map((each) => each.name).join(', ');
  throw new NameError(`There is no ${kind} "${name}". Choose from: ${names}.`);
}
