/** A scheme was given a mesh or a condition that it does not support. */
export class UnsupportedError extends Error {
  override readonly name = 'UnsupportedError';
}

/** An iteration, linear or not, did not reach its tolerance. */
export class ConvergenceError extends Error {
  override readonly name = 'ConvergenceError';
}

/** No scheme, problem or mesh has the name that was asked for. */
export class NameError extends RangeError {}
