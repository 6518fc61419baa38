import { NoToneMapping, type ToneMapping, type WebGLRenderer } from 'three';

/** None of three's tone mappings, so its output step only encodes the picture. */
const IDENTITY = -1 as ToneMapping;

/**
 * With no tone mapping, three passes by the buffer of its `outputBufferType`, and draws straight into the canvas's bytes.
 * This sends a render of the scene through that buffer all the same. A renderer does not tell whether it has one.
 */
export class FloatBuffer {
  /** The number of renders under way, counted from the one that was sent; 0 if there is none. */
  #depth = 0;

  constructor(readonly renderer: WebGLRenderer) {}

  /** Call it as any render begins. */
  enter(isWanted: boolean): void {
    const { renderer } = this;
    if (this.#depth) this.#depth++;
    // The output step would paint over what the canvas has already.
    const clears = renderer.autoClear && renderer.autoClearColor;
    if (this.#depth || !isWanted || !clears || renderer.toneMapping !== NoToneMapping) return;
    renderer.toneMapping = IDENTITY;
    this.#depth = 1;
  }

  /** Call it before the scene's materials are drawn. three has taken the value by then, unless it has no buffer. */
  restore(): void {
    if (this.renderer.toneMapping === IDENTITY) this.renderer.toneMapping = NoToneMapping;
  }

  /** Call it as any render ends. */
  leave(): void {
    if (this.#depth && !--this.#depth) this.restore();
  }
}
