import { wrapMethod } from '../../planning/wrap-method.js';
import type { Gpu } from '../gpu/gpu.js';
import type { FlareRenderer } from '../renderer.js';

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
export class WatchedState {
  /** Each switch, and each pixel store setting that has been set or read. */
  readonly known = new Map<GLenum, number | boolean>();
  readonly viewport = new Int32Array(4);
  readonly scissor = new Int32Array(4);
  activeUnit = 0;
  /** A deleted program lasts while it is in use, and cannot be put to use again. */
  readonly deletedPrograms = new WeakSet<WebGLProgram>();
  readonly gl: WebGL2RenderingContext;
  readonly #drawBuffers = new WeakMap<WebGLFramebuffer, GLenum[]>();
  #gpu: Gpu | null = null;

  /** From now until it is disposed, the renderer takes its viewport from here. */
  constructor(renderer: FlareRenderer) {
    const { gl, dispose } = renderer;
    this.gl = gl;
    const undo = [
      wrapMethod(gl, 'enable', (name) => void this.known.set(name, true)),
      wrapMethod(gl, 'disable', (name) => void this.known.set(name, false)),
      wrapMethod(gl, 'pixelStorei', (name, value) => void this.known.set(name, +value)),
      wrapMethod(gl, 'viewport', (x, y, width, height) => setBox(this.viewport, x, y, width, height)),
      wrapMethod(gl, 'scissor', (x, y, width, height) => setBox(this.scissor, x, y, width, height)),
      wrapMethod(gl, 'activeTexture', (unit) => {
        this.activeUnit = unit;
      }),
      wrapMethod(gl, 'deleteProgram', (program) => void (program && this.deletedPrograms.add(program))),
      wrapMethod(gl, 'drawBuffers', (buffers) => {
        const framebuffer = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
        if (framebuffer) this.#drawBuffers.set(framebuffer, [...buffers]);
      }),
    ];
    renderer.defaultViewport = (): Int32Array => this.follow(renderer.gpu).viewport.slice();
    renderer.dispose = (): void => {
      for (const step of undo.splice(0)) step();
      dispose();
    };
  }

  /** Reads it all, if the context is new or has been restored. */
  follow(gpu: Gpu | null): this {
    const { gl } = this;
    if (!gpu || gpu === this.#gpu || gl.isContextLost()) return this;
    this.#gpu = gpu;
    this.known.clear();
    gpu.known = this.known;
    for (const name of webGLUnpackSettings(gl)) this.known.set(name, +gl.getParameter(name));
    for (const name of gpu.state.switches) this.known.set(name, gl.isEnabled(name));
    this.viewport.set(gl.getParameter(gl.VIEWPORT) ?? []);
    this.scissor.set(gl.getParameter(gl.SCISSOR_BOX) ?? []);
    this.activeUnit = gl.getParameter(gl.ACTIVE_TEXTURE);
    const program: WebGLProgram | null = gl.getParameter(gl.CURRENT_PROGRAM);
    if (program && gl.getProgramParameter(program, gl.DELETE_STATUS)) this.deletedPrograms.add(program);
    return this;
  }

  /** A copy of the scissor box while its test is on, else null. */
  clipped(): Int32Array | null {
    return this.known.get(this.gl.SCISSOR_TEST) ? this.scissor.slice() : null;
  }

  /** The draw buffers of the framebuffer that is bound. */
  drawBuffersOf(framebuffer: WebGLFramebuffer): GLenum[] {
    const { gl } = this;
    let buffers = this.#drawBuffers.get(framebuffer);
    if (!buffers) {
      const length: number = gl.getParameter(gl.MAX_DRAW_BUFFERS);
      buffers = Array.from({ length }, (_, i): GLenum => gl.getParameter(gl.DRAW_BUFFER0 + i));
      this.#drawBuffers.set(framebuffer, buffers);
    }
    return buffers;
  }
}
