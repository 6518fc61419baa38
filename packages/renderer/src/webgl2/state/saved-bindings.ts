import { type StateList, TEXTURE_UNITS } from '../gpu/state.js';
import { type WatchedState, webGLUnpackSettings } from './watched-state.js';

/**
 * The state that each call of the device puts back, whoever owns the context: bindings, switches and the viewport.
 * Browsers answer for bindings without waiting, and the rest is watched.
 */
export class SavedBindings {
  /** The framebuffer that was bound for drawing; null is the canvas. */
  drawFramebuffer: WebGLFramebuffer | null = null;
  /** The scissor box if its test was on, else null. */
  scissor: Int32Array | null = null;
  #readFramebuffer: WebGLFramebuffer | null = null;
  #program: WebGLProgram | null = null;
  #vertexArray: WebGLVertexArrayObject | null = null;
  #activeUnit = 0;
  readonly #viewport = new Int32Array(4);
  readonly #textures: (WebGLTexture | null)[] = [];
  readonly #switches: boolean[] = [];
  readonly #unpackNames: GLenum[];
  readonly #unpackValues: number[] = [];
  readonly #watched: WatchedState;

  constructor(watched: WatchedState) {
    this.#watched = watched;
    this.#unpackNames = webGLUnpackSettings(watched.gl);
  }

  /** Call it before our passes. */
  save({ switches }: StateList): void {
    const watched = this.#watched;
    const { gl, known } = watched;
    this.drawFramebuffer = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
    this.#readFramebuffer = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
    const program: WebGLProgram = gl.getParameter(gl.CURRENT_PROGRAM);
    this.#program = watched.deletedPrograms.has(program) ? null : program;
    this.#vertexArray = gl.getParameter(gl.VERTEX_ARRAY_BINDING);
    this.#viewport.set(watched.viewport);
    this.scissor = watched.clipped();
    for (let i = 0; i < switches.length; i++) this.#switches[i] = !!known.get(switches[i]);
    for (let i = 0; i < this.#unpackNames.length; i++)
      this.#unpackValues[i] = known.get(this.#unpackNames[i]) as number;
    this.#activeUnit = watched.activeUnit;
    // Down to unit 0, on which our passes start.
    for (let unit = TEXTURE_UNITS - 1; unit >= 0; unit--) {
      watched.activate(gl.TEXTURE0 + unit);
      this.#textures[unit] = gl.getParameter(gl.TEXTURE_BINDING_2D);
    }
  }

  /** Call it after our passes. */
  restore({ switches }: StateList): void {
    const watched = this.#watched;
    const { gl, known } = watched;
    const { scissor } = this;
    const viewport = this.#viewport;
    if (this.drawFramebuffer === this.#readFramebuffer) gl.bindFramebuffer(gl.FRAMEBUFFER, this.drawFramebuffer);
    else {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.drawFramebuffer);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.#readFramebuffer);
    }
    gl.useProgram(this.#program);
    gl.bindVertexArray(this.#vertexArray);
    gl.viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    if (scissor) gl.scissor(scissor[0], scissor[1], scissor[2], scissor[3]);
    for (let i = 0; i < switches.length; i++) {
      if (known.get(switches[i]) === this.#switches[i]) continue;
      if (this.#switches[i]) gl.enable(switches[i]);
      else gl.disable(switches[i]);
    }
    for (let i = 0; i < this.#unpackNames.length; i++) watched.store(this.#unpackNames[i], this.#unpackValues[i]);
    for (let unit = TEXTURE_UNITS - 1; unit >= 0; unit--) {
      watched.activate(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, this.#textures[unit]);
    }
    watched.activate(this.#activeUnit);
  }
}
