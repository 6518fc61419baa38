import { wrapMethod } from '../../planning/wrap-method.js';

/** Our shaders have one output, and WebGL refuses to draw while an engine's target expects more. This turns the others off. */
export class DrawBuffers {
  readonly dispose: () => void;
  readonly #gl: WebGL2RenderingContext;
  /** To ask for these waits, so each framebuffer is asked once, and `drawBuffers` is followed. */
  readonly #byFramebuffer = new WeakMap<WebGLFramebuffer, GLenum[]>();
  #saved: GLenum[] | null = null;

  constructor(gl: WebGL2RenderingContext) {
    this.#gl = gl;
    this.dispose = wrapMethod(gl, 'drawBuffers', (buffers) => {
      const framebuffer = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
      if (framebuffer) this.#byFramebuffer.set(framebuffer, [...buffers]);
    });
  }

  #buffersOf(bound: WebGLFramebuffer): GLenum[] {
    const gl = this.#gl;
    let buffers = this.#byFramebuffer.get(bound);
    if (!buffers) {
      const length: number = gl.getParameter(gl.MAX_DRAW_BUFFERS);
      buffers = Array.from({ length }, (_, i): GLenum => gl.getParameter(gl.DRAW_BUFFER0 + i));
      this.#byFramebuffer.set(bound, buffers);
    }
    return buffers;
  }

  /** Leaves the bound framebuffer only its first attachment. Null is the canvas. */
  narrow(bound: WebGLFramebuffer | null): void {
    const buffers = bound && this.#buffersOf(bound);
    this.#saved = buffers?.some((buffer, i) => i && buffer) ? buffers : null;
    if (this.#saved) this.#gl.drawBuffers([this.#gl.COLOR_ATTACHMENT0]);
  }

  /** Undoes `narrow`, once that framebuffer is bound again. */
  restore(): void {
    if (this.#saved) this.#gl.drawBuffers(this.#saved);
  }
}
