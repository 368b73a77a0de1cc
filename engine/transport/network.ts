import type { Model } from '../flow/model.ts';
import type { Arena } from '../kernels/workspace.ts';

/**
 * Every way that water can go on one grid. The nodes are the cells and then the wells. Each node
 * has a row of links, in the order of their targets, and each link has a mirror that leads back.
 */
export interface Network {
  readonly cells: number;
  readonly nodes: number;
  readonly links: number;
  readonly start: Int32Array;
  readonly target: Int32Array;
  readonly mirror: Int32Array;
  /** Where the flow equations record each link's flux. */
  readonly entry: Int32Array;
}

/** The entries of the flow's Jacobian, which are the faces and the completions, without its diagonal. */
export function flowNetwork(arena: Arena, { fluid, equations }: Model): Network {
  const { jacobian } = equations;
  const nodes = jacobian.rows;
  const links = jacobian.column.length - nodes;
  const start = arena.copyInts(jacobian.start.map((first, node) => first - node));
  const [target, mirror, entry] = [arena.ints(links), arena.ints(links), arena.ints(links)];
  for (let node = 0, link = 0; node < nodes; node++) {
    for (let own = jacobian.start[node]; own < jacobian.start[node + 1]; own++) {
      const other = jacobian.column[own];
      if (other === node) continue;
      entry[link] = own;
      target[link] = other;
      mirror[link++] = jacobian.mirror[own] - other - Number(node > other);
    }
  }
  return { cells: fluid.count, nodes, links, start, target, mirror, entry };
}

/** The link from one node to another, or -1 if there is none. */
export function linkBetween({ start, target }: Network, from: number, to: number): number {
  for (let link = start[from]; link < start[from + 1]; link++) if (target[link] === to) return link;
  return -1;
}
