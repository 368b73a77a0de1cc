import type { Model } from '../flow/model.ts';

/**
 * Every way that water can go on one grid. The nodes are the cells and then the wells. Each node
 * has a row of links, in the order of their targets, and each link has a mirror that leads back.
 * They are the entries of the flow's Jacobian, so a row has an idle link to its own node.
 */
export interface Network {
  readonly cells: number;
  readonly nodes: number;
  readonly links: number;
  readonly start: Int32Array;
  readonly target: Int32Array;
  readonly mirror: Int32Array;
}

export function flowNetwork({ fluid, equations }: Model): Network {
  const { rows, start, column, mirror } = equations.jacobian;
  return { cells: fluid.count, nodes: rows, links: column.length, start, target: column, mirror };
}

/** The link from one node to another, or -1 if there is none. */
export function linkBetween({ start, target }: Network, from: number, to: number): number {
  for (let link = start[from]; link < start[from + 1]; link++) if (target[link] === to) return link;
  return -1;
}
