import { powerOfTwo, type ViewFrame } from 'ecs-flare/internal';
import { reportOnce } from '../../planning/device.js';
import type { FollowedState } from './followed-state.js';
import { finishProgram, type Program } from './program.js';
import { Scope } from './scope.js';
import type { Uniforms } from './uniforms.js';

interface ProvokingVertex {
  FIRST_VERTEX_CONVENTION_WEBGL: GLenum;
  PROVOKING_VERTEX_WEBGL: GLenum;
  provokingVertexWEBGL(convention: GLenum): void;
}

/** What a pass works with. A restored context gets a new one, with an empty scope. */
export class Gpu {
  readonly gl: WebGL2RenderingContext;
  readonly scope: Scope;
  readonly state: FollowedState;
  /** The largest width and height of a texture or a viewport that we use, in pixels. */
  readonly maxSize: number;
  /** The largest sprite that is drawn as a point, in pixels. Past 64, the second triangle no longer matters. */
  readonly largestPoint: number;
  /** Whether RGBA16F can be drawn to. */
  readonly hasHalfFloats: boolean;
  /** The view's framebuffer, or else the one that the game had bound for drawing; null is the canvas. */
  target: WebGLFramebuffer | null = null;
  /** Draw calls so far. */
  draws = 0;
  /** Tells the game of a fault, once for each message. */
  readonly report: (message: string) => void;
  readonly #vertexArray: WebGLVertexArrayObject;
  /** A 0 for each vertex of the largest draw so far. */
  readonly #zeros: WebGLBuffer;
  #vertices = 0;
  readonly #provoking: ProvokingVertex | null;
  /** The objects that the game had bound at `enter`. */
  #theirDraw: WebGLFramebuffer | null = null;
  #theirRead: WebGLFramebuffer | null = null;
  #theirProgram: WebGLProgram | null = null;
  #theirVertexArray: WebGLVertexArrayObject | null = null;
  #theirConvention = 0;

  constructor(gl: WebGL2RenderingContext, state: FollowedState, onError: (error: Error) => void) {
    // What fails as a context goes is no fault.
    this.report = reportOnce((error) => gl.isContextLost() || onError(error));
    this.gl = gl;
    this.scope = new Scope(gl);
    this.state = state;
    this.maxSize = Math.min(8192, gl.getParameter(gl.MAX_TEXTURE_SIZE), ...gl.getParameter(gl.MAX_VIEWPORT_DIMS));
    this.largestPoint = Math.min(64, gl.getParameter(gl.ALIASED_POINT_SIZE_RANGE)[1]);
    this.hasHalfFloats = ['', 'half_'].some((kind) => gl.getExtension(`EXT_color_buffer_${kind}float`));
    this.#vertexArray = this.scope.own(gl.createVertexArray(), gl.deleteVertexArray);
    this.#zeros = this.scope.own(gl.createBuffer(), gl.deleteBuffer);
    this.#provoking = gl.getExtension('WEBGL_provoking_vertex');
    gl.getExtension('KHR_parallel_shader_compile');
  }

  /** Saves the game's state, and sets ours. Browsers answer for bound objects without waiting, and the rest is followed. */
  enter(): void {
    const { gl, state } = this;
    const program: WebGLProgram = gl.getParameter(gl.CURRENT_PROGRAM);
    this.target = this.#theirDraw = gl.getParameter(gl.DRAW_FRAMEBUFFER_BINDING);
    this.#theirRead = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
    this.#theirProgram = state.deletedPrograms.has(program) ? null : program;
    this.#theirVertexArray = gl.getParameter(gl.VERTEX_ARRAY_BINDING);
    state.save();
    this.reset();
  }

  /** Puts back all that `enter` has saved. */
  leave(): void {
    const { gl } = this;
    this.#handOver();
    if (this.#theirDraw === this.#theirRead) gl.bindFramebuffer(gl.FRAMEBUFFER, this.#theirDraw);
    else {
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, this.#theirDraw);
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.#theirRead);
    }
    gl.useProgram(this.#theirProgram);
    gl.bindVertexArray(this.#theirVertexArray);
    this.state.restore();
  }

  /** Lets the game draw in the middle of a pass, into the bound target and with the pass's blend, viewport and scissor. */
  lend(draw: () => void): void {
    const { gl } = this;
    this.#handOver();
    // A game that binds no vertex array or picks no unit of its own must not change ours.
    gl.bindVertexArray(null);
    gl.activeTexture(gl.TEXTURE0);
    draw();
    this.reset();
  }

  /** Sets the state that every pass starts from. */
  reset(): void {
    this.state.reset();
    this.gl.bindVertexArray(this.#vertexArray);
    // With WebGL's own convention, Metal and Direct3D rewrite each draw that has a flat varying
    // (https://registry.khronos.org/webgl/extensions/WEBGL_provoking_vertex/).
    const provoking = this.#provoking;
    if (!provoking) return;
    this.#theirConvention ||= this.gl.getParameter(provoking.PROVOKING_VERTEX_WEBGL);
    provoking.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
  }

  /** Gives the game back its provoking vertex, its unpack buffer and its textures. */
  #handOver(): void {
    this.scope.bindings.restore();
    if (this.#theirConvention) this.#provoking?.provokingVertexWEBGL(this.#theirConvention);
  }

  /** Lets a draw reach this many vertices. */
  reserveVertices(count: number): void {
    if (count <= this.#vertices) return;
    const { gl } = this;
    const bound = gl.getParameter(gl.ARRAY_BUFFER_BINDING);
    this.#vertices = powerOfTwo(count);
    gl.bindBuffer(gl.ARRAY_BUFFER, this.#zeros);
    gl.bufferData(gl.ARRAY_BUFFER, this.#vertices * 4, gl.STATIC_DRAW);
    gl.vertexAttribPointer(0, 1, gl.FLOAT, false, 0, 0);
    gl.enableVertexAttribArray(0);
    gl.bindBuffer(gl.ARRAY_BUFFER, bound);
  }

  /** Makes a program current and returns its uniform setters. */
  use(program: Program): Uniforms {
    program.uniforms ??= finishProgram(this.gl, program);
    this.gl.useProgram(program.program);
    return program.uniforms;
  }

  /** Binds a framebuffer and sets the viewport to its lower left `width` by `height` pixels. */
  into(framebuffer: WebGLFramebuffer, width: number, height: number): void {
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, framebuffer);
    this.state.set('viewport', 0, 0, width, height);
  }

  /** Binds the game's target, with a view's viewport and scissor. */
  intoTarget({ viewport, scissor }: ViewFrame): void {
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, this.target);
    this.state.set('viewport', viewport[0], viewport[1], Math.max(viewport[2], 0), Math.max(viewport[3], 0));
    if (scissor) this.clip(scissor[0], scissor[1], scissor[2], scissor[3]);
  }

  /** Sets the scissor to a rectangle and turns it on. */
  clip(x: number, y: number, width: number, height: number): void {
    this.state.turn(this.gl.SCISSOR_TEST, true);
    this.state.set('scissor', x, y, width, height);
  }

  /** Draws vertices that the shader pulls by `VERTEX`. The default is the triangle of `fill.vert.glsl`. */
  draw(mode: GLenum = this.gl.TRIANGLES, first = 0, count = 3): void {
    this.reserveVertices(first + count);
    this.gl.drawArrays(mode, first, count);
    this.draws++;
  }
}
