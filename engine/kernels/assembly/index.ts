// The kernels that TypeScript may call. Every other function is inlined into them.
export { evaluateProperties, liquidDensity } from './properties';
export { assembleStorage, assembleTwoPoint } from './assembly';
export { assembleMultiPoint, lagImmobilePhases } from './multi-point';
export { carryBalance, measureResidual, moveState, surveyState } from './newton';
export { addScaled, addScaledThenDot, dot, scale } from './vectors';
export {
  addPressure,
  extractPressureMatrix,
  extractPressureResidual,
  factorDiagonal,
  factorPattern,
  sweepBackward,
  sweepForward,
  volumeWeights,
} from './cpr';
export { gather, multiplyMatrices, multiplyVector, transposePattern } from './sparse';
export { arrangeRows, buildInterpolation, findStrong, selectCoarse } from './amg-setup';
export { factorDense, invertDiagonal, smoothDown, smoothUp, solveDense } from './amg-cycle';
export { averageFront, startFront, sumFront } from './front';
export { expectReturns, startSweep, sweepTracer } from './transport';
export { addDispersion, reconstructFaces } from './transport-faces';
export { balanceFlows, gatherWaterFlows, orderByFlow } from './transport-flows';
export { fitGradients } from './transport-shapes';
export { applyTransport, factorTransport } from './transport-solve';
