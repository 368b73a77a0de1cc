interface Label {
  readonly name: string;
  /** Of the middle of its lower edge, in pixels. */
  readonly x: number;
  readonly y: number;
}

const HEIGHT = 16;
const widthOf = ({ name }: Label): number => Math.min(140, 10 + 6.5 * name.length);

export function overlap(a: Label, b: Label): boolean {
  return Math.abs(a.y - b.y) < HEIGHT && Math.abs(a.x - b.x) < (widthOf(a) + widthOf(b)) / 2;
}

/** The labels that can be read, when each takes its room in turn and none may cover another. */
export function withRoom<Item extends Label>(labels: readonly Item[]): Set<Item> {
  const placed: Item[] = [];
  for (const label of labels)
    if (!placed.some((other) => overlap(other, label))) placed.push(label);
  return new Set(placed);
}
