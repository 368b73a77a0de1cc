// What a cell's links carry beyond its mean concentration: the limited linear reconstruction of
// Nikitin and Vassilevski (2.20)-(2.22), and dispersion. Vectors take three numbers a link.
import { F64, I32, Pairs } from './arrays';
import { add, both, first, pair, second } from './pairs';
import { larger, smaller } from './transport-flows';

/** The reconstruction is bounded at this many times the way from a cell's centre to each face. */
const BOUNDED_AT: f64 = 1;

function along(vectors: F64, link: i32, x: f64, y: f64, z: f64): f64 {
  return vectors[3 * link] * x + vectors[3 * link + 1] * y + vectors[3 * link + 2] * z;
}

/**
 * Finds each link's `departure`: the cell's gradient of `value` times the link's `reach`. The
 * least-squares gradient is projected onto each bound that it breaks, in the metric of the fit, in
 * which a link's weights are the normal of its bound. That solves (2.21) exactly where the bounds
 * are at right angles, as on any grid of parallelepipeds; elsewhere the departures are cut back too.
 * Ranges are stored as (-lowest, highest), so that one maximum widens both ends.
 */
export function reconstructFaces(
  cells: i32,
  start: I32,
  target: I32,
  weight: F64,
  offset: F64,
  reach: F64,
  carried: F64,
  value: F64,
  departure: F64,
  departed: F64,
  departures: Pairs,
  surroundings: Pairs,
): void {
  for (let cell = 0; cell < cells; cell++) {
    const own = value[cell];
    const from = start[cell];
    let end = start[cell + 1];
    while (end > from && target[end - 1] >= cells) end--;
    let x: f64 = 0;
    let y: f64 = 0;
    let z: f64 = 0;
    let room = both(0);
    for (let link = from; link < end; link++) {
      const rise = value[target[link]] - own;
      x += weight[3 * link] * rise;
      y += weight[3 * link + 1] * rise;
      z += weight[3 * link + 2] * rise;
      room = f64x2.pmax(room, pair(-rise, rise));
    }
    surroundings[cell] = add(room, pair(-own, own));

    const down = -first(room) / BOUNDED_AT;
    const up = second(room) / BOUNDED_AT;
    for (let link = from; link < end; link++) {
      const rise = along(offset, link, x, y, z);
      const excess = rise - smaller(larger(rise, down), up);
      if (excess == 0) continue;
      const normal = weight.from(3 * link);
      const slant = along(offset, link, normal[0], normal[1], normal[2]);
      if (slant <= 0) continue;
      const move = excess / slant;
      x -= move * normal[0];
      y -= move * normal[1];
      z -= move * normal[2];
    }

    let sum: f64 = 0;
    let range = both(0);
    for (let link = from; link < end; link++) {
      const rise = smaller(larger(along(reach, link, x, y, z), down), up);
      const used = rise * f64(i32(carried[link] > 0));
      departure[link] = used;
      sum += carried[link] * used;
      range = f64x2.pmax(range, pair(-used, used));
    }
    departed[cell] = sum;
    departures[cell] = range;
  }
}

/**
 * Adds Scheidegger's dispersion, D = (d w / V + aT |u|) I + (aL - aT) u u' / |u|, to the flows.
 * From a cell's centre, D n meets a face at some point y, and the one-sided flux is a conductance
 * times c(centre) - c(y). With c(y) = c(face) + g (y - face), eliminating c(face) leaves equal and
 * opposite exchanges of water, each of which carries its own cell's reconstruction at face - y.
 * That is a two-point flux with coefficients that are never negative, as in (2.13), and it is exact
 * for linear fields across any jump of D. `order` is 1 if the flow itself carries no slope, else 2.
 */
export function addDispersion(
  nodes: i32,
  cells: i32,
  longitudinal: f64,
  transverse: f64,
  diffusivity: f64,
  order: i32,
  start: I32,
  mirror: I32,
  offset: F64,
  normal: F64,
  area: F64,
  distance: F64,
  volume: F64,
  water: F64,
  flow: F64,
  advected: F64,
  drain: F64,
  conductance: F64,
  carried: F64,
  reach: F64,
  outflow: F64,
): void {
  for (let cell = 0; cell < cells; cell++) {
    let ux: f64 = 0;
    let uy: f64 = 0;
    let uz: f64 = 0;
    for (let link = start[cell]; link < start[cell + 1]; link++) {
      const share = flow[link] / volume[cell];
      ux += share * offset[3 * link];
      uy += share * offset[3 * link + 1];
      uz += share * offset[3 * link + 2];
    }
    for (let link = start[cell]; link < start[cell + 1]; link++) {
      conductance[link] = 0;
      if (area[link] == 0) continue;
      const n = normal.from(3 * link);
      // Across the face itself the velocity is known.
      const across = flow[link] / area[link];
      const change = across - along(normal, link, ux, uy, uz);
      const x = ux + change * n[0];
      const y = uy + change * n[1];
      const z = uz + change * n[2];
      const speed = sqrt(x * x + y * y + z * z);
      const even = (diffusivity * water[cell]) / volume[cell] + transverse * speed;
      const directed: f64 = speed > 0 ? ((longitudinal - transverse) * across) / speed : 0;
      const straight = even + directed * across;
      if (!(straight > 0)) continue;
      conductance[link] = (area[link] * straight) / distance[link];
      const length = along(offset, link, n[0], n[1], n[2]) / straight;
      reach[3 * link] = offset[3 * link] - length * (even * n[0] + directed * x);
      reach[3 * link + 1] = offset[3 * link + 1] - length * (even * n[1] + directed * y);
      reach[3 * link + 2] = offset[3 * link + 2] - length * (even * n[2] + directed * z);
    }
  }

  for (let node = 0; node < nodes; node++) {
    let sum = drain[node];
    for (let link = start[node]; link < start[node + 1]; link++) {
      const near = conductance[link];
      const far = conductance[mirror[link]];
      const exchange: f64 = near > 0 && far > 0 ? near * (far / (near + far)) : 0;
      const whole = advected[link] + exchange;
      const sloped: f64 = order > 1 ? advected[link] : 0;
      carried[link] = whole;
      sum += whole;
      for (let n = 3 * link; n < 3 * link + 3; n++)
        reach[n] = whole > 0 ? (sloped * offset[n] + exchange * reach[n]) / whole : 0;
    }
    outflow[node] = sum;
  }
}
