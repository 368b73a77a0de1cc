import type { Inputs } from '../workbench/input-shapes.ts';
import type { EnsemblesApi } from './api.ts';

export const ENSEMBLES_INPUTS: Inputs<EnsemblesApi> = {};
