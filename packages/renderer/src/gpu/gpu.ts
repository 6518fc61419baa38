import type { Program, Scope, Uniforms } from './scope.js';

/** What a pass works with during one call of the renderer. A lost context gets a new one, with an empty scope. */
export interface Gpu {
  readonly gl: WebGL2RenderingContext;
  readonly scope: Scope;
  /** The largest width and height of a texture or a viewport that we use, in pixels. */
  readonly maxSize: number;
  /** The framebuffer that the game had bound; null is the canvas. */
  target: WebGLFramebuffer | null;
  /** The view's x, y, width and height in the target, in pixels. */
  viewport: ArrayLike<number>;
  /** Draw calls so far. Each pass adds its own. */
  draws: number;
  /** Sets the state that every pass starts from; see `resetState`. */
  reset(): void;
}

/** Makes a program current and returns its uniform setters. */
export function useProgram(gpu: Gpu, { program, uniforms }: Program): Uniforms {
  gpu.gl.useProgram(program);
  return uniforms;
}

/** Draws vertices that the shader pulls by `gl_VertexID`. */
export function drawVertices(gpu: Gpu, mode: GLenum, first: number, count: number): void {
  gpu.gl.drawArrays(mode, first, count);
  gpu.draws++;
}

/** Binds a framebuffer and sets the viewport to its lower left `width` by `height` pixels. */
export function drawInto({ gl }: Gpu, framebuffer: WebGLFramebuffer, width: number, height: number): void {
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.viewport(0, 0, width, height);
}

/** Binds the game's target and the view's viewport. */
export function drawIntoTarget({ gl, target, viewport }: Gpu): void {
  gl.bindFramebuffer(gl.FRAMEBUFFER, target);
  gl.viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
}
