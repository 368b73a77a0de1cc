import type { MeshFamily } from './mesh.ts';
import type { PublishedProblem } from './problem.ts';
import type { Scheme } from './scheme.ts';

export const SCHEMES: readonly Scheme[] = [];

export const MESH_FAMILIES: readonly MeshFamily[] = [];

export const PROBLEMS: readonly PublishedProblem[] = [];
