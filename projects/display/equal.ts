/** Of plain data and typed arrays. NaN equals itself, and a key that is undefined counts as absent. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return Object.is(a, b);
  if (ArrayBuffer.isView(a) || ArrayBuffer.isView(b)) {
    const [x, y] = [a, b] as ArrayLike<number>[];
    if (a.constructor !== b.constructor || x.length !== y.length) return false;
    for (let n = 0; n < x.length; n++) if (x[n] !== y[n] && !Object.is(x[n], y[n])) return false;
    return true;
  }
  const [x, y] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...x, ...y }).every((key) => isEqual(x[key], y[key]));
}
