// The matrix of upwinding and exchange, whose row for a node is its diagonal less what each link
// brings in, and its incomplete factors in the order of the flow. Without loops they are exact.
import { F64, I32 } from './arrays';

/** `storage` turns water into a rate. `pivot` gets the inverses of the factors' diagonal. */
export function factorTransport(
  nodes: i32,
  storage: f64,
  order: I32,
  start: I32,
  target: I32,
  mirror: I32,
  carried: F64,
  outflow: F64,
  water: F64,
  received: F64,
  diagonal: F64,
  pivot: F64,
): void {
  for (let node = 0; node < nodes; node++) pivot[node] = 0;
  for (let place = 0; place < nodes; place++) {
    const node = order[place];
    const own = storage * water[node] + outflow[node];
    diagonal[node] = own > 0 ? own : 1;
    let rest = diagonal[node];
    for (let link = start[node]; link < start[node + 1]; link++) {
      received[link] = carried[mirror[link]];
      rest -= received[link] * carried[link] * pivot[target[link]];
    }
    pivot[node] = 1 / (rest > 0 ? rest : diagonal[node]);
  }
}

function brought(node: i32, start: I32, target: I32, received: F64, x: F64): f64 {
  let sum: f64 = 0;
  for (let link = start[node], end = start[node + 1]; link < end; link++)
    sum += received[link] * x[target[link]];
  return sum;
}

/** Solves the factors for `right` into `x`, and multiplies that by the matrix into `product`. */
export function applyTransport(
  nodes: i32,
  order: I32,
  start: I32,
  target: I32,
  received: F64,
  diagonal: F64,
  pivot: F64,
  right: F64,
  x: F64,
  product: F64,
): void {
  // Each half starts from zeros, so a sum over all links takes in just the nodes that it has passed.
  for (let node = 0; node < nodes; node++) {
    product[node] = 0;
    x[node] = 0;
  }
  for (let place = 0; place < nodes; place++) {
    const node = order[place];
    product[node] = pivot[node] * (right[node] + brought(node, start, target, received, product));
  }
  for (let place = nodes - 1; place >= 0; place--) {
    const node = order[place];
    x[node] = product[node] + pivot[node] * brought(node, start, target, received, x);
  }
  for (let node = 0; node < nodes; node++)
    product[node] = diagonal[node] * x[node] - brought(node, start, target, received, x);
}
