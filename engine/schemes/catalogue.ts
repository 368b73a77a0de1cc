import type { MeshFamily } from './mesh.ts';
import { FITTED_FAMILIES } from './meshes/fitted-families.ts';
import { PLANE_FAMILIES } from './meshes/plane-catalogue.ts';
import { HEXAHEDRAL_FAMILIES } from './meshes/solid-catalogue.ts';
import { TETRAHEDRAL_FAMILIES } from './meshes/tetrahedral-catalogue.ts';
import { DIAMOND_TRI } from './plane/diamond-tri.ts';
import { DMP_TRI_LEPOTIER } from './plane/dmp-tri-lepotier.ts';
import { ECS_FV, ECS_MFD } from './plane/ecs.ts';
import { ICD } from './plane/icd.ts';
import { LD_POSITIVE_CD, LD_POSITIVE_CD_CAPPED } from './plane/ld-positive-cd.ts';
import { NINEPOINT_POSITIVE_FPS, NINEPOINT_POSITIVE_MPFA } from './plane/ninepoint-positive.ts';
import { VLPS_D, VLPS_I } from './plane/vlps.ts';
import { VPPS } from './plane/vpps.ts';
import type { PublishedProblem } from './problem.ts';
import { PLANE_BOUNDED } from './problems/plane-bounded.ts';
import { PLANE_CONVECTION } from './problems/plane-convection.ts';
import { PLANE_HOLES } from './problems/plane-holes.ts';
import { PLANE_PARABOLIC } from './problems/plane-parabolic.ts';
import { PLANE_POSITIVE } from './problems/plane-positive.ts';
import { PLANE_STEADY } from './problems/plane-steady.ts';
import { SOLID_DIFFUSION } from './problems/solid-diffusion.ts';
import { STEADY_ADVECTION } from './problems/steady-advection.ts';
import { TETRAHEDRAL_STEADY } from './problems/tetrahedral.ts';
import { TRANSPORT } from './problems/transport.ts';
import type { Scheme } from './scheme.ts';
import { BDF2_NTPFA_ADVDIFF } from './solid/bdf2-ntpfa-advdiff.ts';
import { DIAMOND_TET } from './solid/diamond-tet.ts';
import { DMP_CORRECTION_TET } from './solid/dmp-correction-tet.ts';
import { DMP_MINIMAL } from './solid/dmp-minimal.ts';
import { LPS_1, LPS_2, LPS_3 } from './solid/lps.ts';
import { NTPFA_ADVDIFF } from './solid/ntpfa-advdiff.ts';
import { NTPFA_TET_KAPYRIN } from './solid/ntpfa-tet-kapyrin.ts';
import { NTPFA_TET_LAI } from './solid/ntpfa-tet-lai.ts';
import { SPLIT_DFEM_MHFE } from './solid/split-dfem-mhfe.ts';
import { SPLIT_DFEM_NTPFA } from './solid/split-dfem-ntpfa.ts';

export const SCHEMES: readonly Scheme[] = [
  NTPFA_ADVDIFF,
  DMP_MINIMAL,
  BDF2_NTPFA_ADVDIFF,
  SPLIT_DFEM_MHFE,
  SPLIT_DFEM_NTPFA,
  NTPFA_TET_KAPYRIN,
  DMP_TRI_LEPOTIER,
  DIAMOND_TRI,
  DMP_CORRECTION_TET,
  DIAMOND_TET,
  NTPFA_TET_LAI,
  NINEPOINT_POSITIVE_FPS,
  NINEPOINT_POSITIVE_MPFA,
  LPS_1,
  LPS_2,
  LPS_3,
  ICD,
  ECS_FV,
  ECS_MFD,
  VPPS,
  VLPS_D,
  VLPS_I,
  LD_POSITIVE_CD,
  LD_POSITIVE_CD_CAPPED,
];

export const MESH_FAMILIES: readonly MeshFamily[] = [
  ...PLANE_FAMILIES,
  ...FITTED_FAMILIES,
  ...HEXAHEDRAL_FAMILIES,
  ...TETRAHEDRAL_FAMILIES,
];

export const PROBLEMS: readonly PublishedProblem[] = [
  ...PLANE_STEADY,
  ...PLANE_HOLES,
  ...PLANE_BOUNDED,
  ...PLANE_POSITIVE,
  ...PLANE_CONVECTION,
  ...PLANE_PARABOLIC,
  ...STEADY_ADVECTION,
  ...SOLID_DIFFUSION,
  ...TETRAHEDRAL_STEADY,
  ...TRANSPORT,
];
