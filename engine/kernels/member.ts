/** What one thread needs to take part in a team's work. It can be sent to a worker. */
export interface Seat {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  /** Where the team's threads meet. */
  readonly board: SharedArrayBuffer;
  /** The kernels that take a part, in the order of their numbers. */
  readonly names: readonly string[];
  readonly partBytes: number;
  /** How far round the parts this thread looks first, from 0 up to 1. */
  readonly place: number;
}

export interface Member {
  readonly exports: WebAssembly.Exports;
  /** The arguments of the next kernel to be run, after its part. */
  readonly values: Float64Array;
  /** Runs a kernel on every part, with whatever help comes, and writes what each returned. */
  lead(kernel: number, parts: number, results: Float64Array): void;
  /** Helps the leader until dismissed. */
  serve(): void;
  dismiss(): void;
  /** How many threads have come to serve. */
  helpers(): number;
}

/**
 * Any thread may claim any part, so a late or starved one delays nobody, and the results do not
 * depend on who came. A worker runs this function from its text: it must use nothing from outside.
 */
export function join({ module, memory, board, names, partBytes, place }: Seat): Member {
  // The board, in cache lines of 16 integers: the task, its arguments, its progress, then each part.
  const [TURN, KERNEL, PARTS, COUNT, PAGES, DISMISSED] = [0, 1, 2, 3, 4, 5];
  const [VALUES, PENDING, BROKEN, SLEEPERS, HELPERS, CLAIMS, LINE] = [16, 64, 65, 80, 81, 96, 16];
  // In ms: the longest spin, and what each wait earns towards spins that fail, which is about what
  // waking a thread costs. Threads that lack cores of their own therefore waste no more than that.
  const [PATIENCE, EARNED, MOST_CREDIT] = [1, 0.02, 20];

  const ints = new Int32Array(board);
  const floats = new Float64Array(board);
  const v = floats.subarray(VALUES / 2, PENDING / 2);
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const kernels = names.map((name) => exports[name] as (...values: number[]) => number | undefined);
  let credit = MOST_CREDIT;
  let pages = 0;

  const perform = (kernel: number, part: number): number =>
    // prettier-ignore
    kernels[kernel](
      part, v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13],
    ) ?? 0;

  const spin = (index: number, value: number): boolean => {
    for (const until = performance.now() + PATIENCE; performance.now() < until;) {
      for (let poll = 0; poll < 200; poll++) if (Atomics.load(ints, index) !== value) return true;
    }
    credit -= PATIENCE;
    return false;
  };

  const awaitChange = (index: number, value: number): void => {
    credit = Math.min(MOST_CREDIT, credit + EARNED);
    if (credit >= PATIENCE && spin(index, value)) return;
    Atomics.add(ints, SLEEPERS, 1);
    Atomics.wait(ints, index, value);
    Atomics.sub(ints, SLEEPERS, 1);
  };

  const change = (index: number, by: number): void => {
    Atomics.add(ints, index, by);
    if (Atomics.load(ints, SLEEPERS) > 0) Atomics.notify(ints, index);
  };

  /** A task cannot change while one of its parts is claimed, so it is read after the claim. */
  const work = (): void => {
    const count = Atomics.load(ints, COUNT);
    for (let n = 0; n < count; n++) {
      const part = (Math.floor(place * count) + n) % count;
      const claim = CLAIMS + LINE * part;
      if (Atomics.load(ints, claim) === 0 || Atomics.exchange(ints, claim, 0) === 0) continue;
      // Growing by nothing brings this thread's view of the memory's size up to date.
      if (pages !== ints[PAGES]) pages = memory.grow(0);
      try {
        floats[claim / 2 + 1] = perform(ints[KERNEL], ints[PARTS] + partBytes * part);
      } catch {
        Atomics.store(ints, BROKEN, 1);
      }
      change(PENDING, -1);
    }
  };

  return {
    exports,
    values: v,
    lead(kernel, parts, results) {
      const count = results.length;
      if (count === 1) {
        results[0] = perform(kernel, parts);
        return;
      }
      ints[KERNEL] = kernel;
      ints[PARTS] = parts;
      ints[COUNT] = ints[PENDING] = count;
      ints[PAGES] = memory.buffer.byteLength / 65_536;
      for (let part = 0; part < count; part++) Atomics.store(ints, CLAIMS + LINE * part, 1);
      change(TURN, 1);
      work();
      for (let left; (left = Atomics.load(ints, PENDING)) > 0;) awaitChange(PENDING, left);
      if (ints[BROKEN]) throw new Error(`The kernel ${names[kernel]} failed.`);
      for (let part = 0; part < count; part++)
        results[part] = floats[(CLAIMS + LINE * part) / 2 + 1];
    },
    serve() {
      Atomics.add(ints, HELPERS, 1);
      for (let turn = Atomics.load(ints, TURN); !Atomics.load(ints, DISMISSED);) {
        work();
        awaitChange(TURN, turn);
        turn = Atomics.load(ints, TURN);
      }
    },
    dismiss() {
      Atomics.store(ints, DISMISSED, 1);
      change(TURN, 1);
    },
    helpers: () => Atomics.load(ints, HELPERS),
  };
}
