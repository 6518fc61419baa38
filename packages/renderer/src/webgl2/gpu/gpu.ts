import type { SunMaps, ViewFrame } from 'ecs-flare/internal';
import { type Program, Scope, type Uniforms } from './scope.js';
import { listState, resetState, type StateList } from './state.js';

/** What a pass works with. A restored context gets a new one, with an empty scope. */
export class Gpu {
  readonly gl: WebGL2RenderingContext;
  readonly scope: Scope;
  readonly state: StateList;
  /** The largest width and height of a texture or a viewport that we use, in pixels. */
  readonly maxSize: number;
  /** The largest sprite that is drawn as a point, in pixels. Past 64, the second triangle no longer matters. */
  readonly largestPoint: number;
  /** Whether RGBA16F can be drawn to. */
  readonly hasHalfFloats: boolean;
  /** The view's framebuffer, or else the one that the game had bound for drawing; null is the canvas. */
  target: WebGLFramebuffer | null = null;
  /** Set by a guest device: multiplies what an engine has drawn for a batch into the bound atlas. */
  multiplyCovers?: (maps: SunMaps, rows: number, columns: number) => void;
  /** Draw calls so far. */
  draws = 0;
  readonly #vertexArray: WebGLVertexArrayObject;

  constructor(gl: WebGL2RenderingContext) {
    this.gl = gl;
    this.scope = new Scope(gl);
    this.state = listState(gl);
    this.maxSize = Math.min(8192, gl.getParameter(gl.MAX_TEXTURE_SIZE), ...gl.getParameter(gl.MAX_VIEWPORT_DIMS));
    this.largestPoint = Math.min(64, gl.getParameter(gl.ALIASED_POINT_SIZE_RANGE)[1]);
    this.hasHalfFloats = ['', 'half_'].some((kind) => gl.getExtension(`EXT_color_buffer_${kind}float`));
    this.#vertexArray = this.scope.own(gl.createVertexArray(), gl.deleteVertexArray);
  }

  /** Sets the state that every pass starts from. Our shaders pull their vertices, so the vertex array is bare. */
  reset(): void {
    resetState(this.gl, this.state);
    this.gl.bindVertexArray(this.#vertexArray);
  }

  /** Makes a program current and returns its uniform setters. */
  use({ program, uniforms }: Program): Uniforms {
    this.gl.useProgram(program);
    return uniforms;
  }

  /** Binds a framebuffer and sets the viewport to its lower left `width` by `height` pixels. */
  into(framebuffer: WebGLFramebuffer, width: number, height: number): void {
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, framebuffer);
    this.gl.viewport(0, 0, width, height);
  }

  /** Binds the game's target, with a view's viewport and scissor. */
  intoTarget({ viewport, scissor }: ViewFrame): void {
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, this.target);
    this.gl.viewport(viewport[0], viewport[1], Math.max(viewport[2], 0), Math.max(viewport[3], 0));
    if (scissor) this.clip(scissor[0], scissor[1], scissor[2], scissor[3]);
  }

  /** Sets the scissor to a rectangle and turns it on. */
  clip(x: number, y: number, width: number, height: number): void {
    this.gl.enable(this.gl.SCISSOR_TEST);
    this.gl.scissor(x, y, width, height);
  }

  /** Draws vertices that the shader pulls by `gl_VertexID`. The default is the triangle of `fill.vert.glsl`. */
  draw(mode: GLenum = this.gl.TRIANGLES, first = 0, count = 3): void {
    this.gl.drawArrays(mode, first, count);
    this.draws++;
  }
}
