import { identityOrder, type SparseMatrix } from './sparse.ts';

/** Parts of this many unknowns are not cut further. */
const LEAF = 12;

interface Graph {
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
}

/** The graph of A + Aᵀ. An entry present on both sides of the diagonal is listed once. */
function symmetricGraph({ size, rowStart, columns }: SparseMatrix): Graph {
  const has = (row: number, column: number): boolean => {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) if (columns[k] === column) return true;
    return false;
  };
  const links: number[] = [];
  const start = new Int32Array(size + 1);
  for (let row = 0; row < size; row++) {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) {
      const column = columns[k];
      if (column === row || (column < row && has(column, row))) continue;
      links.push(row, column);
      start[row + 1]++;
      start[column + 1]++;
    }
  }
  for (let row = 0; row < size; row++) start[row + 1] += start[row];
  const next = start.slice();
  const neighbours = new Int32Array(links.length);
  for (let k = 0; k < links.length; k++) neighbours[next[links[k]]++] = links[k ^ 1];
  return { start, neighbours };
}

/**
 * An order of elimination with little fill, by George's nested dissection: each part is cut along a
 * level of a breadth-first search from one of its far ends, and the cut is eliminated last.
 */
export function nestedDissection(matrix: SparseMatrix): Int32Array {
  const { start, neighbours } = symmetricGraph(matrix);
  const order = identityOrder(matrix.size);
  const queue = new Int32Array(matrix.size);
  /** -1 for the unreached nodes of the part being searched, and for no others. */
  const level = new Int32Array(matrix.size);

  function search(part: Int32Array, root: number): Int32Array {
    for (const node of part) level[node] = -1;
    level[root] = 0;
    queue[0] = root;
    let reached = 1;
    for (let head = 0; head < reached; head++) {
      const node = queue[head];
      for (let k = start[node]; k < start[node + 1]; k++) {
        if (level[neighbours[k]] >= 0) continue;
        level[neighbours[k]] = level[node] + 1;
        queue[reached++] = neighbours[k];
      }
    }
    return queue.subarray(0, reached);
  }

  /** The level that is shortest for the balance it gives. */
  function bestLevel(reached: Int32Array): number {
    const widths = new Int32Array(level[reached[reached.length - 1]] + 1);
    for (const node of reached) widths[level[node]]++;
    let [best, least, before] = [0, Infinity, 0];
    widths.forEach((width, at) => {
      const cost = width / (before * (reached.length - before - width));
      if (cost < least) [best, least] = [at, cost];
      before += width;
    });
    return best;
  }

  const parts = [order];
  for (let part = parts.pop(); part; part = parts.pop()) {
    if (part.length <= LEAF) continue;
    let reached = search(part, part[0]);
    if (reached.length < part.length) {
      // Unconnected pieces need no cut. Searching on from each leaves the earlier ones marked.
      const nodes = part.slice();
      for (let [filled, n] = [0, 0]; filled < part.length;) {
        part.set(reached, filled);
        parts.push(part.subarray(filled, (filled += reached.length)));
        while (n < nodes.length && level[nodes[n]] >= 0) n++;
        if (n < nodes.length) reached = search(nodes.subarray(0, 0), nodes[n]);
      }
      continue;
    }
    reached = search(part, reached[reached.length - 1]);
    const cut = bestLevel(reached);
    if (cut === 0) continue;
    part.set(reached);
    const first = part.findIndex((node) => level[node] === cut);
    const beyond = part.findIndex((node) => level[node] > cut);
    const end = part.length - (beyond - first);
    part.set(reached.subarray(beyond), first);
    part.set(reached.subarray(first, beyond), end);
    parts.push(part.subarray(0, first), part.subarray(first, end));
  }
  return order;
}
