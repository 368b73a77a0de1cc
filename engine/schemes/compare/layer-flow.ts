/** Steady flow of one fluid between the wells of a layer. */
import { type Problem, SEALED } from '../problem.ts';
import { solve } from '../solve.ts';
import type { Layer } from './layer-mesh.ts';
import { type Nested, uncut } from './nesting.ts';
import { TWO_POINT } from './two-point.ts';

/** The same flow on any mesh that is cut from the layer's. */
export type LayerFlow = (mesh: Nested) => Problem;

/** `held` has the pressure of each of the wells' cells. */
export function flowAtPressures(layer: Layer, held: ReadonlyMap<number, number>): LayerFlow {
  const bounds = [Math.min(...held.values()), Math.max(...held.values())] as const;
  return ({ origin }) => ({
    tensor: (_, cell) => layer.cells[origin[cell]].tensor,
    boundary: () => SEALED,
    held: (_, cell) => held.get(origin[cell]),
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
  const atPressures = flowAtPressures(layer, held);
  const { values, details } = solve(TWO_POINT, mesh, atPressures(uncut(mesh)));
  const rates = details?.outflow ?? [];
  const anchors = [...Map.groupBy(pieces.keys(), (cell) => pieces[cell]).values()].map(
    (cells) => cells.sort((a, b) => values[a] - values[b])[cells.length >> 1],
  );
  return (nested) => {
    const { origin } = nested;
    const anchored = new Set(anchors.map((anchor) => origin.indexOf(anchor)));
    return {
      ...atPressures(nested),
      source: (_at, _time, cell) =>
        held.has(origin[cell]) ? rates[origin[cell]] / mesh.cells[origin[cell]].area : 0,
      held: (_, cell) => (anchored.has(cell) ? values[origin[cell]] : undefined),
      bounds: undefined,
    };
  };
}
