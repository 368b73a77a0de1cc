import type { MeshFamily } from './mesh.ts';
import { PLANE_FAMILIES } from './meshes/plane-catalogue.ts';
import { ECS_FV, ECS_MFD } from './plane/ecs.ts';
import { ICD } from './plane/icd.ts';
import { VLPS_D, VLPS_I } from './plane/vlps.ts';
import { VPPS } from './plane/vpps.ts';
import type { PublishedProblem } from './problem.ts';
import { PLANE_HOLES } from './problems/plane-holes.ts';
import { PLANE_PARABOLIC } from './problems/plane-parabolic.ts';
import { PLANE_STEADY } from './problems/plane-steady.ts';
import type { Scheme } from './scheme.ts';

export const SCHEMES: readonly Scheme[] = [ICD, ECS_FV, ECS_MFD, VPPS, VLPS_D, VLPS_I];

export const MESH_FAMILIES: readonly MeshFamily[] = [...PLANE_FAMILIES];

export const PROBLEMS: readonly PublishedProblem[] = [
  ...PLANE_STEADY,
  ...PLANE_HOLES,
  ...PLANE_PARABOLIC,
];
