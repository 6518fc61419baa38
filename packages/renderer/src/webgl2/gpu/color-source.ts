import type { Gpu } from './gpu.js';
import type { Scope } from './scope.js';
import { Surface } from './surface.js';
import { canvasFormat } from './target.js';

/** How the colours of a target are read. */
export interface ColorSource {
  isFloat: boolean;
  /** The format of a multisampled target, which must be resolved into its like first; else 0. */
  resolvesAs: GLenum;
}

function inspect({ gl, target }: Gpu): ColorSource {
  gl.bindFramebuffer(gl.FRAMEBUFFER, target);
  const bits: number = gl.getParameter(gl.RED_BITS);
  const isFloat = bits > 10;
  if (!gl.getParameter(gl.SAMPLES)) return { isFloat, resolvesAs: 0 };
  const ask = (name: GLenum): unknown =>
    gl.getFramebufferAttachmentParameter(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, name);
  // A headset's own framebuffer gives no answer, and is resolved by the browser as a canvas is.
  if (ask(gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) !== gl.RENDERBUFFER) return { isFloat, resolvesAs: 0 };
  const bound = gl.getParameter(gl.RENDERBUFFER_BINDING);
  gl.bindRenderbuffer(gl.RENDERBUFFER, ask(gl.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) as WebGLRenderbuffer);
  const resolvesAs: GLenum = gl.getRenderbufferParameter(gl.RENDERBUFFER, gl.RENDERBUFFER_INTERNAL_FORMAT);
  gl.bindRenderbuffer(gl.RENDERBUFFER, bound);
  return { isFloat, resolvesAs };
}

const known = /* @__PURE__ */ new WeakMap<WebGLFramebuffer, ColorSource>();

/** The colour format of the game's target. A framebuffer is inspected once, since that waits. */
export function colorSourceOf(gpu: Gpu): ColorSource {
  if (!gpu.target) return { isFloat: canvasFormat(gpu) === gpu.gl.RGBA16F, resolvesAs: 0 };
  const source = known.get(gpu.target) ?? inspect(gpu);
  known.set(gpu.target, source);
  return source;
}

/** By format. */
const createCopies = (): Record<GLenum, Surface> => ({});

/** Binds for reading a framebuffer that has a rectangle of the target at the same place. */
export function bindColors(gpu: Gpu, scope: Scope, x: number, y: number, width: number, height: number): void {
  const { gl } = gpu;
  const { resolvesAs } = colorSourceOf(gpu);
  let source = gpu.target;
  if (resolvesAs) {
    const copies = scope.once(createCopies);
    const corners = [x, y, x + width, y + height] as const;
    copies[resolvesAs] ??= new Surface(scope);
    source = copies[resolvesAs].reserve(resolvesAs, corners[2], corners[3]).framebuffer;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, gpu.target);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, source);
    gl.blitFramebuffer(...corners, ...corners, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  }
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, source);
}
