import type { Camera, RenderTarget } from 'three';
import type { Eye } from '../three/render-planner.js';

/** An eye's flares on a picture that three may write again from a buffer which lacks them. */
export interface Overlay extends Eye {
  /** As in `Destination`. */
  target: RenderTarget | null;
  /** The layer of the picture that is this eye's; null if it has no layers. */
  layer: number | null;
  /** The game's scissor when the eye was rendered, or null. */
  scissor: readonly number[] | null;
}

/** The part that two rectangles of x, y, width and height share. It may have no area. */
export function intersect(a: ArrayLike<number>, b: ArrayLike<number> | null): number[] {
  const other = b ?? a;
  const [x, y] = [0, 1].map((axis) => Math.max(a[axis], other[axis]));
  const [right, top] = [0, 1].map((axis) => Math.min(a[axis] + a[2 + axis], other[axis] + other[2 + axis]));
  return [x, y, Math.max(right - x, 0), Math.max(top - y, 0)];
}

/**
 * The flares that lie on finished pictures. three writes the canvas anew from its own buffer after each render and each
 * clear, and resolves a multisampled target after each render, so these are drawn each time until that buffer is cleared.
 */
export class Overlays {
  #all: Overlay[] = [];

  add(overlay: Overlay): void {
    this.#all = [...this.#all.filter(({ pass }) => pass !== overlay.pass), overlay];
  }

  on(target: RenderTarget | null): Overlay[] {
    return this.#all.filter((overlay) => overlay.target === target);
  }

  /** Drops those on a target. With a camera, only that camera's. */
  drop(target: RenderTarget | null, camera?: Camera): void {
    const eyes = (camera as { cameras?: Camera[] } | undefined)?.cameras ?? [camera];
    if (this.#all.length)
      this.#all = this.#all.filter(
        (overlay) => overlay.target !== target || (camera && !eyes.includes(overlay.camera)),
      );
  }

  clear(): void {
    this.#all = [];
  }
}
