/**
 * Round values that enclose a positive range, about `count` of them at most: at 1, 2 and 5 times
 * the powers of ten if those are few enough, or else at every power, or every second or third.
 */
export function logarithmicTicks(min: number, max: number, count: number): number[] {
  const [low, high] = [Math.floor(Math.log10(min)), Math.ceil(Math.log10(max))];
  const enclosing = (values: number[]): number[] => {
    const first = values.findLastIndex((value) => value <= min);
    const last = values.findIndex((value) => value >= max);
    return values.slice(first, Math.max(last, first + 1) + 1);
  };
  const powers = Array.from({ length: 2 * (high - low) + 2 }, (_, n) => low + n);
  const fine = enclosing(powers.flatMap((power) => [1, 2, 5].map((m) => Number(`${m}e${power}`))));
  if (fine.length <= count + 2) return fine;
  const stride = Math.ceil((high - low) / count);
  return enclosing(powers.filter((_, n) => n % stride === 0).map((power) => Number(`1e${power}`)));
}
