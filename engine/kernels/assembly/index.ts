// The kernels that TypeScript may call. Every other function is inlined into them.
export { evaluateProperties, liquidDensity } from './properties';
export { assembleStorage, assembleTwoPoint } from './assembly';
export {
  addCrossFluxes,
  assembleMultiPoint,
  changePhasePressures,
  lagImmobilePhases,
} from './multi-point';
export {
  carryBalance,
  measureResidual,
  moveState,
  planBalance,
  shiftState,
  surveyState,
  updateTrend,
} from './newton';
export { followFront } from './water-front';
export { addScaled, dot, mixThenDot, scale, scaleToSingles } from './vectors';
export { factorBlocks, joinCorrections, sweepBackward, sweepForward, weighResidual } from './cpr';
export { extractPressureMatrix, refreshPressureMatrix } from './pressure-matrix';
export { countColumns, multiplyMatrices, transpose } from './sparse';
export { countChunks, multiplySliced, packSlices } from './sliced';
export { findStrong, numberCoarse, selectCoarse } from './amg-coarsening';
export { buildInterpolation } from './amg-interpolation';
export { factorDense, invertDiagonal, smooth, solveDense, takeDiagonal } from './amg-cycle';
export { expectReturns, predictMeans, startSweep, sweepTracer } from './transport';
export { addDispersion, limitGradients, reconstructFaces } from './transport-faces';
export { countSources, followWater, spreadOverLinks } from './transport-flows';
export { fitGradients } from './transport-shapes';
export { applyTransport, factorTransport } from './transport-solve';
export { averageFront, startFront, sumFront } from './front';
