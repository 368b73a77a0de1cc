/** Steady flow of one fluid between the wells of a layer. */
import { type Point, type Problem, SEALED, type Tensor } from '../problem.ts';
import { solve } from '../solve.ts';
import type { Layer } from './layer-mesh.ts';
import { type Nested, uncut } from './nesting.ts';
import { TWO_POINT } from './two-point.ts';

/** The same flow on any mesh that is cut from the layer's. */
export type LayerFlow = (mesh: Nested) => Problem;

/** How many times better than its best neighbour a held cell conducts. */
const WELL_CONTRAST = 100;

const trace = ([[xx], [, yy]]: Tensor): number => xx + yy;

function sealedFlow(tensors: readonly Tensor[], { origin }: Nested): Problem {
  return { tensor: (_, cell) => tensors[origin[cell]], boundary: () => SEALED };
}

/**
 * `held` has the pressure of each of the wells' cells. They conduct so well that it holds up to
 * their edges, as it does by itself in schemes with unknowns there, so that all solve one problem.
 */
export function flowAtPressures(layer: Layer, held: ReadonlyMap<number, number>): LayerFlow {
  const { mesh, cells } = layer;
  const tensors = cells.map(({ tensor }, cell) => {
    if (!held.has(cell)) return tensor;
    const around = mesh.cells[cell].vertices.flatMap((vertex) => mesh.vertexCells[vertex]);
    const best = Math.max(...around.map((other) => trace(cells[other].tensor)));
    return tensor.map((row) => row.map((entry) => (WELL_CONTRAST * best * entry) / trace(tensor)));
  });
  const bounds = [Math.min(...held.values()), Math.max(...held.values())] as const;
  return (nested) => ({
    ...sealedFlow(tensors, nested),
    held: (_, cell) => held.get(nested.origin[cell]),
    bounds,
  });
}

/**
 * The wells' cells are sources, at the rates that `tpfa` gives them at those pressures. How well a
 * mesh resolves a well then matters only beside it. The rates balance, so nothing flows into the
 * one cell of each piece of the layer that is held to fix the level: that of the median pressure.
 */
export function flowAtRates(layer: Layer, held: ReadonlyMap<number, number>): LayerFlow {
  const { mesh, pieces } = layer;
  const tensors = layer.cells.map(({ tensor }) => tensor);
  const atPressures = {
    ...sealedFlow(tensors, uncut(mesh)),
    held: (_: Point, cell: number) => held.get(cell),
  };
  const { values, details } = solve(TWO_POINT, mesh, atPressures);
  const rates = details?.outflow ?? [];
  const anchors = [...Map.groupBy(pieces.keys(), (cell) => pieces[cell]).values()].map(
    (cells) => cells.sort((a, b) => values[a] - values[b])[cells.length >> 1],
  );
  return (nested) => {
    const { origin } = nested;
    const anchored = new Set(anchors.map((anchor) => origin.indexOf(anchor)));
    return {
      ...sealedFlow(tensors, nested),
      source: (_at, _time, cell) =>
        held.has(origin[cell]) ? rates[origin[cell]] / mesh.cells[origin[cell]].area : 0,
      held: (_, cell) => (anchored.has(cell) ? values[origin[cell]] : undefined),
    };
  };
}
