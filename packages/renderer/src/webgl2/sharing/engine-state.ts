import { wrapMethod } from '../../planning/wrap-method.js';
import type { Gpu } from '../gpu/gpu.js';
import type { SavedBindings } from '../state/saved-bindings.js';
import type { StateKeeper } from '../state/state-keeper.js';

/**
 * Makes an engine's cache true again for the state that we do not put back. `scissor` is the engine's scissor box, which
 * has been put back, or null while its test is off.
 */
export type ResendState = (gpu: Gpu, scissor: Int32Array | null) => void;

/** Lets our passes draw into an engine's target of several attachments, and has the engine send its settings again. */
export class EngineState implements StateKeeper {
  /** While our passes run: the engine's scissor box, or null if its test is off. */
  scissor: Int32Array | null = null;
  readonly dispose: () => void;
  readonly #resend: ResendState;
  /** To ask for these waits, so each framebuffer is asked once, and `drawBuffers` is followed. */
  readonly #drawBuffers = new WeakMap<WebGLFramebuffer, GLenum[]>();
  #savedBuffers: GLenum[] | null = null;

  constructor(gl: WebGL2RenderingContext, resend: ResendState) {
    this.#resend = resend;
    this.dispose = wrapMethod(gl, 'drawBuffers', (buffers) => {
      const framebuffer = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
      if (framebuffer) this.#drawBuffers.set(framebuffer, [...buffers]);
    });
  }

  #drawBuffersOf(gl: WebGL2RenderingContext, bound: WebGLFramebuffer): GLenum[] {
    let buffers = this.#drawBuffers.get(bound);
    if (!buffers) {
      const length: number = gl.getParameter(gl.MAX_DRAW_BUFFERS);
      buffers = Array.from({ length }, (_, i): GLenum => gl.getParameter(gl.DRAW_BUFFER0 + i));
      this.#drawBuffers.set(bound, buffers);
    }
    return buffers;
  }

  enter({ gl }: Gpu, { drawFramebuffer, scissor }: SavedBindings): void {
    this.scissor = scissor;
    // Our shaders have one output, and WebGL refuses to draw while a target expects more.
    const buffers = drawFramebuffer && this.#drawBuffersOf(gl, drawFramebuffer);
    this.#savedBuffers = buffers?.some((buffer, i) => i && buffer) ? buffers : null;
    if (this.#savedBuffers) gl.drawBuffers([gl.COLOR_ATTACHMENT0]);
  }

  leave(gpu: Gpu): void {
    if (this.#savedBuffers) gpu.gl.drawBuffers(this.#savedBuffers);
    this.#resend(gpu, this.scissor);
  }
}
