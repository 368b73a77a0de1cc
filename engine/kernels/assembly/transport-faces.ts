// What a cell's links carry beyond its mean concentration: the limited linear reconstruction of
// Nikitin and Vassilevski (2.20)-(2.24), and dispersion. A vector is a quad whose last lane is 0.
import { F32, F64, I32, Pairs } from './arrays';
import { add, both, first, mul, second } from './pairs';
import { smaller } from './transport-flows';

/** Velocities are taken per day, so that their squares stay well within single precision. */
const PER_DAY: f64 = 86400;
/** In m² a day. Less mixes nothing in the age of a field, and is not safe to divide by. */
const LEAST_MIXING: f64 = 1e-18;

function times(vector: v128, factor: f64): v128 {
  return f32x4.mul(vector, f32x4.splat(f32(factor)));
}

function scalarProduct(a: v128, b: v128): f64 {
  const products = f32x4.mul(a, b);
  const halves = f32x4.add(products, v128.shuffle<f32>(products, products, 2, 3, 2, 3));
  return f64(f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1));
}

/**
 * Finds the `rises` of `value` along the `reach` of each face's link, and at each cell's place in the
 * order of the flow its `room`: how far its neighbours lie below and above it. The least-squares
 * gradient, in the cell's own axes, is cut back along each until the middles of the cell's sides lie
 * within that room. That solves (2.21) exactly on any grid of parallelepipeds.
 */
export function limitGradients(
  cells: i32,
  start: I32,
  target: I32,
  weight: F32,
  axes: F32,
  reach: F32,
  rank: I32,
  value: F64,
  rises: F32,
  room: Pairs,
): void {
  for (let cell = 0; cell < cells; cell++) {
    const own = value[cell];
    let end = start[cell + 1];
    while (target[end - 1] >= cells) end--;
    let fitted = f32x4.splat(0);
    let range = both(0);
    for (let link = start[cell]; link < end; link++) {
      const rise = both(value[target[link]] - own);
      const single = f32x4.demote_f64x2_zero(rise);
      fitted = f32x4.add(
        fitted,
        f32x4.mul(weight.quad(link), v128.shuffle<f32>(single, single, 0, 0, 0, 0)),
      );
      range = f64x2.pmax(range, mul(rise, f64x2(-1, 1)));
    }
    room[rank[cell]] = range;

    const most = f32x4.splat(f32(smaller(first(range), second(range))));
    const s = f32x4.pmax(f32x4.neg(most), f32x4.pmin(most, fitted));
    const gradient = f32x4.add(
      f32x4.add(
        f32x4.mul(axes.quad(3 * cell), v128.shuffle<f32>(s, s, 0, 0, 0, 0)),
        f32x4.mul(axes.quad(3 * cell + 1), v128.shuffle<f32>(s, s, 1, 1, 1, 1)),
      ),
      f32x4.mul(axes.quad(3 * cell + 2), v128.shuffle<f32>(s, s, 2, 2, 2, 2)),
    );
    for (let link = start[cell]; link < end; link++)
      rises[link] = f32(scalarProduct(reach.quad(link), gradient));
  }
}

/**
 * Finds each exit's `departure`: its link's rise, cut back to the room if it still leaves it.
 * `departed` is their sum by what the exits carry, and `departures` their range.
 * `surroundings` comes in as the room, and leaves as the range of the neighbours' values.
 * Ranges are stored as (-lowest, highest), so that one maximum widens both ends.
 */
export function reconstructFaces(
  nodes: i32,
  cells: i32,
  order: I32,
  firstExit: I32,
  exitLink: I32,
  carried: F64,
  value: F64,
  rises: F32,
  departure: F64,
  departed: F64,
  departures: Pairs,
  surroundings: Pairs,
): void {
  for (let place = 0; place < nodes; place++) {
    const node = order[place];
    const room = node < cells ? surroundings[place] : both(0);
    const highest = both(second(room));
    const lowest = both(-first(room));
    let sum: f64 = 0;
    let range = both(0);
    for (let exit = firstExit[place], end = firstExit[place + 1]; exit < end; exit++) {
      const rise = both(f64(rises[exitLink[exit]]));
      const kept = f64x2.pmin(highest, f64x2.pmax(lowest, rise));
      departure[exit] = first(kept);
      sum += carried[exit] * first(kept);
      range = f64x2.pmax(range, mul(kept, f64x2(-1, 1)));
    }
    departed[place] = sum;
    departures[place] = range;
    surroundings[place] = add(room, mul(both(value[node]), f64x2(-1, 1)));
  }
}

/**
 * Adds Scheidegger's dispersion, D = (d w / V + aT |u|) I + (aL - aT) u u' / |u|, to the flows.
 * From a cell's centre, D n meets a face at some point y, and the one-sided flux is a conductance
 * times c(centre) - c(y). With c(y) = c(face) + g (y - face), eliminating c(face) leaves equal and
 * opposite exchanges of water, each of which carries its own cell's reconstruction at face - y.
 * That is a two-point flux with coefficients that are never negative, as in (2.13), and it is exact
 * for linear fields across any jump of D. `degree` is 1 if the flow itself carries no slope, else 2.
 */
export function addDispersion(
  nodes: i32,
  cells: i32,
  longitudinal: f64,
  transverse: f64,
  diffusivity: f64,
  degree: i32,
  start: I32,
  target: I32,
  mirror: I32,
  offset: F32,
  normal: F32,
  area: F64,
  distance: F64,
  volume: F64,
  water: F64,
  advected: F64,
  drain: F64,
  order: I32,
  conductance: F64,
  firstExit: I32,
  exitLink: I32,
  exitTarget: I32,
  carried: F64,
  reach: F32,
  outflow: F64,
): void {
  for (let cell = 0; cell < cells; cell++) {
    let mean = f32x4.splat(0);
    for (let link = start[cell]; link < start[cell + 1]; link++) {
      const flow = advected[link] - advected[mirror[link]];
      mean = f32x4.add(mean, times(offset.quad(link), (flow * PER_DAY) / volume[cell]));
    }
    for (let link = start[cell]; link < start[cell + 1]; link++) {
      conductance[link] = 0;
      if (area[link] == 0) continue;
      const n = normal.quad(link);
      // Across the face itself the velocity is known.
      const across = ((advected[link] - advected[mirror[link]]) * PER_DAY) / area[link];
      const along = f32x4.sub(mean, times(n, scalarProduct(mean, n)));
      const speed = sqrt(scalarProduct(along, along) + across * across);
      const even = (diffusivity * PER_DAY * water[cell]) / volume[cell] + transverse * speed;
      const directed: f64 = speed > 0 ? ((longitudinal - transverse) * across) / speed : 0;
      const straight = even + directed * across;
      if (!(straight > LEAST_MIXING)) continue;
      conductance[link] = (area[link] * straight) / (PER_DAY * distance[link]);
      const way = f32x4.add(n, times(along, directed / straight));
      const toFace = offset.quad(link);
      reach.setQuad(link, f32x4.sub(toFace, times(way, scalarProduct(toFace, n))));
    }
  }

  let listed = 0;
  for (let place = 0; place < nodes; place++) {
    const node = order[place];
    let sum = drain[node];
    firstExit[place] = listed;
    for (let link = start[node]; link < start[node + 1]; link++) {
      const near = conductance[link];
      const far = conductance[mirror[link]];
      const exchange: f64 = near > 0 && far > 0 ? near * (far / (near + far)) : 0;
      const whole = advected[link] + exchange;
      const share: f64 = exchange > 0 ? exchange / whole : 0;
      const sloped = times(offset.quad(link), degree > 1 ? 1 - share : 0);
      reach.setQuad(link, f32x4.add(sloped, times(reach.quad(link), share)));
      sum += whole;
      if (!(whole > 0)) continue;
      exitLink[listed] = link;
      exitTarget[listed] = target[link];
      carried[listed++] = whole;
    }
    outflow[node] = sum;
  }
  firstExit[nodes] = listed;
}
