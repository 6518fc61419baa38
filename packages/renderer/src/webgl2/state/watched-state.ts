import { wrapMethod } from '../../planning/wrap-method.js';
import { type KnownState, type StateList, TEXTURE_UNITS } from '../gpu/state.js';

function setBox(box: Int32Array, x: number, y: number, width: number, height: number): void {
  box[0] = x;
  box[1] = y;
  box[2] = width;
  box[3] = height;
}

/** The unpack settings that WebGL adds to OpenGL's. Engines keep these in their caches. */
export const webGLUnpackSettings = (gl: WebGL2RenderingContext): GLenum[] => [
  gl.UNPACK_FLIP_Y_WEBGL,
  gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL,
  gl.UNPACK_COLORSPACE_CONVERSION_WEBGL,
];

/**
 * The state that WebKit asks its GPU process for, and so waits for. This reads it once, and then follows the calls that
 * change it. Unlike an engine's own cache, it is also true after a game's raw calls.
 */
export class WatchedState implements KnownState {
  readonly known = new Map<GLenum, number | boolean>();
  readonly viewport = new Int32Array(4);
  readonly scissor = new Int32Array(4);
  readonly samplers: (WebGLSampler | null)[] = [];
  activeUnit = 0;
  /** A deleted program lasts while it is in use, and cannot be put to use again. */
  readonly deletedPrograms = new WeakSet<WebGLProgram>();
  readonly gl: WebGL2RenderingContext;
  readonly #undo: (() => void)[];

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl;
    this.#undo = [
      wrapMethod(gl, 'enable', (name) => void this.known.set(name, true)),
      wrapMethod(gl, 'disable', (name) => void this.known.set(name, false)),
      wrapMethod(gl, 'pixelStorei', (name, value) => void this.known.set(name, +value)),
      wrapMethod(gl, 'viewport', (x, y, width, height) => setBox(this.viewport, x, y, width, height)),
      wrapMethod(gl, 'scissor', (x, y, width, height) => setBox(this.scissor, x, y, width, height)),
      wrapMethod(gl, 'activeTexture', (unit) => {
        this.activeUnit = unit;
      }),
      wrapMethod(gl, 'bindSampler', (unit, sampler) => {
        this.samplers[unit] = sampler;
      }),
      // WebGL unbinds a sampler that is deleted.
      wrapMethod(gl, 'deleteSampler', (sampler) => {
        for (let unit = 0; unit < TEXTURE_UNITS; unit++)
          if (this.samplers[unit] === sampler) this.samplers[unit] = null;
      }),
      wrapMethod(gl, 'deleteProgram', (program) => void (program && this.deletedPrograms.add(program))),
    ];
  }

  /** Asks the context for all of it, which waits. */
  read({ switches, pixelStore }: StateList): void {
    const { gl } = this;
    for (const { name } of pixelStore) this.known.set(name, +gl.getParameter(name));
    for (const name of switches) this.known.set(name, gl.isEnabled(name));
    this.viewport.set(gl.getParameter(gl.VIEWPORT) ?? []);
    this.scissor.set(gl.getParameter(gl.SCISSOR_BOX) ?? []);
    const activeUnit: GLenum = gl.getParameter(gl.ACTIVE_TEXTURE);
    for (let unit = 0; unit < TEXTURE_UNITS; unit++) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      this.samplers[unit] = gl.getParameter(gl.SAMPLER_BINDING);
    }
    gl.activeTexture(activeUnit);
    const program: WebGLProgram | null = gl.getParameter(gl.CURRENT_PROGRAM);
    if (program && gl.getProgramParameter(program, gl.DELETE_STATUS)) this.deletedPrograms.add(program);
  }

  /** Makes a texture unit the active one, unless it is. */
  activate(unit: GLenum): void {
    if (unit !== this.activeUnit) this.gl.activeTexture(unit);
  }

  /** Gives a pixel store setting a value, unless it has that. */
  store(name: GLenum, value: number): void {
    if (this.known.get(name) !== value) this.gl.pixelStorei(name, value);
  }

  /** A copy of the scissor box while its test is on, else null. */
  clipped(): Int32Array | null {
    return this.known.get(this.gl.SCISSOR_TEST) ? this.scissor.slice() : null;
  }

  /** Stops following the context's calls. */
  dispose(): void {
    for (const step of this.#undo) step();
  }
}
