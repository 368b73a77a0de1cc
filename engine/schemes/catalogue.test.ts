import { describe, expect, it } from 'vitest';
import {
  dirichlet,
  familyMesh,
  MESH_FAMILIES,
  PROBLEMS,
  SCHEMES,
  SEALED,
  solve,
  UnsupportedError,
} from './index.ts';
import { ACCEPTANCE_TESTS } from './verification/catalogue.ts';

describe('the catalogues', () => {
  it.each(Object.entries({ SCHEMES, MESH_FAMILIES, PROBLEMS }))('%s repeat no name', (_, items) => {
    for (const keyOf of [(item) => item.name, (item) => `${item.dimension} ${item.title}`]) {
      const keys = items.map(keyOf);
      expect(keys.filter((key, n) => keys.indexOf(key) !== n)).toEqual([]);
    }
  });

  it('give each problem meshes of its dimension', () => {
    for (const { name, dimension, meshes } of PROBLEMS) {
      const found = meshes.map((mesh) => MESH_FAMILIES.find((f) => f.name === mesh)?.dimension);
      expect(new Set(found), name).toEqual(new Set([dimension]));
    }
  });

  it('give each scheme a test in the default set, and each test a scheme', () => {
    const names = (tests) => new Set(tests.map((test) => test.scheme));
    const schemes = new Set(SCHEMES.map(({ name }) => name));
    expect(names(ACCEPTANCE_TESTS)).toEqual(schemes);
    expect(names(ACCEPTANCE_TESTS.filter(({ quick }) => quick > 0))).toEqual(schemes);
  });
});

describe('solve', () => {
  const mesh = familyMesh('random-quadrilaterals', 1);
  const identity = [
    [1, 0],
    [0, 1],
  ];
  const problem = { tensor: () => identity, boundary: () => dirichlet(1) };

  it('names the schemes that take what one does not', () => {
    const advected = { ...problem, velocity: () => [1, 0] };
    expect(() => solve('icd', mesh, advected)).toThrow(UnsupportedError);
    expect(() => solve('icd', mesh, advected)).toThrow(
      /icd does not support advection.*ld-positive-cd/,
    );
    expect(() => solve('diamond-tri', mesh, problem)).toThrow(/triangles.*icd/);
    expect(() => solve('diamond-tet', mesh, problem)).toThrow(/3D mesh/);
  });

  it('refuses an unknown name, and a problem without a single solution', () => {
    expect(() => solve('ICD', mesh, problem)).toThrow(/no scheme "ICD".*icd/);
    expect(() => solve('icd', mesh, { ...problem, boundary: () => SEALED })).toThrow(/hold a cell/);
  });

  it.each([
    ['needs 2 rows', [[1]]],
    [
      'is not finite',
      [
        [1, 0],
        [0, NaN],
      ],
    ],
    [
      'is not symmetric',
      [
        [1, 0.5],
        [0, 1],
      ],
    ],
    [
      'is negative along some direction',
      [
        [1, 2],
        [2, 1],
      ],
    ],
  ])('names the cell whose tensor %s', (fault, bad) => {
    const tensor = (_, cell) => (cell === 3 ? bad : identity);
    expect(() => solve('icd', mesh, { ...problem, tensor })).toThrow(
      new RegExp(`cell 3.*${fault}`),
    );
  });
});
