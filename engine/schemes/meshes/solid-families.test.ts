import { expect, test } from 'vitest';
import { flatFacedLattice, uniformLattice } from './lattices.ts';
import { polyhedralMesh, tetrahedron, verticesOf } from './polyhedral-mesh.ts';
import { HEXAHEDRAL_FAMILIES } from './solid-catalogue.ts';
import { checkerboard, hexahedra, locallyRefinedCubes } from './solid-families.ts';
import { dot3, minus3, vectorAt } from './solid-geometry.ts';
import { faceIntegral, solidIntegral } from './solid-quadrature.ts';

test.each(HEXAHEDRAL_FAMILIES)(
  '$name fill the cube with closed cells of flat faces',
  ({ build }) => {
    const mesh = build(1);
    const { cells, faces } = mesh;
    const quadratic = ([x, y, z]) => x * y + z * z;
    const outflows = new Float64Array(cells.count);
    let walls = 0;
    for (let face = 0; face < faces.count; face++) {
      const [normal, centre] = [vectorAt(faces.normal, face), vectorAt(faces.centre, face)];
      for (const vertex of verticesOf(mesh.faceVertices, face))
        expect(dot3(normal, minus3(vectorAt(mesh.vertices, vertex), centre))).toBeCloseTo(0, 13);
      const flow = faceIntegral(mesh, face, (at, n) => quadratic(at) * n[2]);
      outflows[faces.cells[2 * face]] += flow;
      if (faces.cells[2 * face + 1] < 0) walls += Math.hypot(...normal);
      else outflows[faces.cells[2 * face + 1]] -= flow;
    }
    expect(walls).toBeCloseTo(6, 12);
    let integral = 0;
    outflows.forEach((outflow, cell) => {
      expect(outflow).toBeCloseTo(2 * cells.centre[3 * cell + 2] * cells.volume[cell], 13);
      integral += solidIntegral(mesh, cell, quadratic);
    });
    expect(integral).toBeCloseTo(1 / 4 + 1 / 3, 12);
  },
);

test('the refined meshes have the sizes of the FVCA6 benchmark', () => {
  const sizes = [locallyRefinedCubes, checkerboard].map((build) => build(4).cells.count);
  expect(sizes).toEqual([176, 288]);
});

test('flat faces move no corner by more than the amplitude', () => {
  const uniform = uniformLattice(20).vertices;
  const shifts = flatFacedLattice(20).vertices.map((at, d) => 20 * Math.abs(at - uniform[d]));
  expect(Math.max(...shifts)).toBeLessThanOrEqual(0.3);
  expect(Math.max(...shifts)).toBeGreaterThan(0.15);
  expect(hexahedra(flatFacedLattice(20)).cells.halfSpan.every(Number.isFinite)).toBe(true);
});

test('flat and overlapping cells are refused', () => {
  const { vertices } = uniformLattice(1);
  expect(() => polyhedralMesh(vertices, [tetrahedron(0, 1, 2, 3)])).toThrow(
    'Cell 0 of the mesh has no volume',
  );
  const twice = [tetrahedron(0, 1, 2, 4), tetrahedron(0, 1, 2, 7)];
  expect(() => polyhedralMesh(vertices, twice)).toThrow('Cells 0 and 1 of the mesh overlap');
});
