import type { Gpu } from '../gpu/gpu.js';
import { TEXTURE_UNITS } from '../gpu/state.js';
import { type WatchedState, webGLUnpackSettings } from './watched-state.js';

/**
 * Saves and restores the state that is known without waiting: bindings and switches. An engine's cache of
 * those then stays true. Each adapter makes its engine send the rest again: blend factors, masks and depth function.
 */
export class BorrowedContext {
  /** The game's scissor box while its test is on, else null. */
  scissor: Int32Array | null = null;
  readonly #values: unknown[] = [];
  #drawBuffers: GLenum[] | null = null;
  readonly #unpackSettings: GLenum[];

  constructor(gl: WebGL2RenderingContext) {
    this.#unpackSettings = webGLUnpackSettings(gl);
  }

  /** Call it before our passes. */
  save({ gl, state }: Gpu, watched: WatchedState): void {
    const values = this.#values;
    let at = 0;
    values[at++] = watched.activeUnit;
    const program: WebGLProgram = gl.getParameter(gl.CURRENT_PROGRAM);
    values[at++] = watched.deletedPrograms.has(program) ? null : program;
    values[at++] = gl.getParameter(gl.VERTEX_ARRAY_BINDING);
    for (const name of this.#unpackSettings) values[at++] = watched.known.get(name);
    for (let i = 0; i < state.switches.length; i++) values[at++] = watched.known.get(state.switches[i]);
    for (let unit = 0; unit < TEXTURE_UNITS; unit++) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      values[at++] = gl.getParameter(gl.TEXTURE_BINDING_2D);
    }
    this.scissor = watched.clipped();

    // Our shaders have one output, and WebGL refuses to draw while a target expects more.
    const framebuffer: WebGLFramebuffer | null = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
    const buffers = framebuffer && watched.drawBuffersOf(framebuffer);
    this.#drawBuffers = buffers?.some((buffer, i) => i && buffer) ? buffers : null;
    if (this.#drawBuffers) gl.drawBuffers([gl.COLOR_ATTACHMENT0]);
  }

  /** Call it after our passes. */
  restore({ gl, state, known }: Gpu): void {
    const values = this.#values as never[];
    let at = 1;
    gl.useProgram(values[at++]);
    gl.bindVertexArray(values[at++]);
    for (const name of this.#unpackSettings) {
      if (known?.get(name) !== values[at]) gl.pixelStorei(name, values[at]);
      at++;
    }
    for (let i = 0; i < state.switches.length; i++) if (values[at++]) gl.enable(state.switches[i]);
    for (let unit = 0; unit < TEXTURE_UNITS; unit++) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, values[at++]);
    }
    gl.activeTexture(values[0]);
    if (this.scissor) gl.scissor(this.scissor[0], this.scissor[1], this.scissor[2], this.scissor[3]);
    if (this.#drawBuffers) gl.drawBuffers(this.#drawBuffers);
  }
}
