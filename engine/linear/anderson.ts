import { Parts } from '../kernels/parts.ts';
import type { Arena, Kernels } from '../kernels/workspace.ts';

/** How many earlier iterations are mixed in. */
const MEMORY = 5;

/**
 * Anderson acceleration of a fixed-point iteration x ← x + f(x), as in Lipnikov, Svyatskiy and
 * Vassilevski, Algorithm 2.1: the next iterate is the mix of the last images whose f is least.
 */
export class Anderson {
  private readonly kernels: Kernels;
  private readonly parts: Parts;
  /** Differences of successive f, made orthonormal, and the same combinations of the images' differences. */
  private readonly changes: Float64Array[];
  private readonly images: Float64Array[];
  private readonly lastChange: Float64Array;
  private readonly lastImage: Float64Array;
  private size = -1;

  constructor(arena: Arena, rows: number) {
    this.kernels = arena.workspace.kernels;
    this.parts = new Parts(arena, [0, rows]);
    this.changes = Array.from({ length: MEMORY }, () => arena.floats(2 * rows));
    this.images = Array.from({ length: MEMORY }, () => arena.floats(2 * rows));
    this.lastChange = arena.floats(2 * rows);
    this.lastImage = arena.floats(2 * rows);
  }

  reset(): void {
    this.size = -1;
  }

  /** Replaces `change`, which is f(x), by the accelerated move from x. */
  accelerate(x: Float64Array, change: Float64Array): void {
    const { kernels, parts, changes, images, lastChange, lastImage } = this;
    if (this.size === MEMORY) this.size = 0;
    if (this.size >= 0) this.remember(x, change);
    else this.size = 0;
    kernels.scale(parts, 1, change, lastChange);
    kernels.scale(parts, 1, change, lastImage);
    kernels.addScaled(parts, 1, x, lastImage);
    for (let n = 0; n < this.size; n++) {
      kernels.addScaled(parts, -kernels.dot(parts, lastChange, changes[n]), images[n], change);
    }
  }

  private remember(x: Float64Array, change: Float64Array): void {
    const { kernels, parts, changes, images } = this;
    const [q, image] = [changes[this.size], images[this.size]];
    kernels.scale(parts, -1, this.lastChange, q);
    kernels.addScaled(parts, 1, change, q);
    kernels.scale(parts, -1, this.lastImage, image);
    kernels.addScaled(parts, 1, x, image);
    kernels.addScaled(parts, 1, change, image);
    const before = kernels.dot(parts, q, q);
    for (let n = 0; n < this.size; n++) {
      const overlap = kernels.dot(parts, q, changes[n]);
      kernels.addScaled(parts, -overlap, changes[n], q);
      kernels.addScaled(parts, -overlap, images[n], image);
    }
    const after = kernels.dot(parts, q, q);
    // A difference that the others all but span would make the mix wild.
    if (!(after > 1e-8 * before)) return;
    kernels.scale(parts, 1 / Math.sqrt(after), q, q);
    kernels.scale(parts, 1 / Math.sqrt(after), image, image);
    this.size++;
  }
}
