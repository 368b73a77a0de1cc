import type { Model } from '../flow/model.ts';
import type { Arena } from '../kernels/workspace.ts';
import { entryAt } from '../linear/pattern.ts';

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

/** The entries of the flow's Jacobian that are faces or completions, and not just dependences. */
export function flowNetwork(arena: Arena, { reservoir, equations }: Model): Network {
  const { jacobian } = equations;
  const { twoPoint, multiPoint } = reservoir.stencils;
  const [cells, nodes] = [reservoir.cells.count, jacobian.rows];
  const open = new Uint8Array(jacobian.column.length);
  for (const faces of multiPoint ? [twoPoint, multiPoint] : [twoPoint]) {
    for (let face = 0; face < faces.count; face++) {
      const entry = entryAt(jacobian, faces.cells[2 * face], faces.cells[2 * face + 1]);
      open[entry] = open[jacobian.mirror[entry]] = 1;
    }
  }
  for (let entry = jacobian.start[cells]; entry < jacobian.start[nodes]; entry++)
    if (jacobian.column[entry] < cells) open[entry] = open[jacobian.mirror[entry]] = 1;

  const linkOf = new Int32Array(open.length);
  const entries = new Int32Array(open.length);
  const start = arena.ints(nodes + 1);
  let links = 0;
  for (let node = 0; node < nodes; node++) {
    start[node] = links;
    for (let entry = jacobian.start[node]; entry < jacobian.start[node + 1]; entry++) {
      if (!open[entry]) continue;
      linkOf[entry] = links;
      entries[links++] = entry;
    }
  }
  start[nodes] = links;
  const [target, mirror, entry] = [arena.ints(links), arena.ints(links), arena.ints(links)];
  for (let link = 0; link < links; link++) {
    entry[link] = entries[link];
    target[link] = jacobian.column[entries[link]];
    mirror[link] = linkOf[jacobian.mirror[entries[link]]];
  }
  return { cells, nodes, links, start, target, mirror, entry };
}

/** The link from one node to another, or -1 if there is none. */
export function linkBetween({ start, target }: Network, from: number, to: number): number {
  for (let link = start[from]; link < start[from + 1]; link++) if (target[link] === to) return link;
  return -1;
}
