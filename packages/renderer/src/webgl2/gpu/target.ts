import type { ViewFrame } from 'ecs-flare/internal';
import type { Gpu } from './gpu.js';

/** The format of the canvas if that is the target, and if the browser tells. */
export const canvasFormat = ({ gl, target }: Gpu): GLenum | undefined =>
  target ? undefined : (gl as { drawingBufferFormat?: GLenum }).drawingBufferFormat;

/** Whether to write encoded light. An sRGB canvas encodes by itself. */
export const isEncoded = (gpu: Gpu, frame: ViewFrame): boolean =>
  frame.output === 'srgb' && canvasFormat(gpu) !== gpu.gl.SRGB8_ALPHA8;

/** What keeps us from drawing into the target, if anything. It binds that. Some of these reads wait. */
function findFault({ gl, target }: Gpu): string | false {
  gl.bindFramebuffer(gl.FRAMEBUFFER, target);
  if (!gl.getExtension('EXT_float_blend') && gl.getParameter(gl.RED_BITS) > 16) {
    return 'a 32-bit float target needs EXT_float_blend. Use RGBA16F';
  }
  // A headset's own framebuffer refuses to be inspected, so it is not asked unless the game has multiview on.
  const probe = gl.createShader(gl.VERTEX_SHADER) as WebGLShader;
  gl.shaderSource(probe, '#version 300 es\n#extension GL_OVR_multiview2:require\nlayout(num_views=1)in;void main(){}');
  gl.compileShader(probe);
  const multiview = gl.getShaderParameter(probe, gl.COMPILE_STATUS) && gl.getExtension('OVR_multiview2');
  gl.deleteShader(probe);
  const ask = (name: GLenum): number =>
    gl.getFramebufferAttachmentParameter(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, name);
  return (
    !!multiview &&
    ask(gl.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) === gl.TEXTURE &&
    ask(multiview.FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR) > 1 &&
    'an OVR_multiview2 target is not supported. Give each eye a target and a view'
  );
}

const faults = /* @__PURE__ */ new WeakMap<WebGLFramebuffer, string | false>();

/** Whether the game's target can be drawn into. If not, it reports why. */
export function canDrawInto(gpu: Gpu): boolean {
  const { target } = gpu;
  if (!target) return true;
  const fault = faults.get(target) ?? findFault(gpu);
  faults.set(target, fault);
  if (fault) gpu.report(`no flares are drawn: ${fault}.`);
  return !fault;
}

const bitsByTarget = /* @__PURE__ */ new WeakMap<WebGLFramebuffer, number>();

/** The bits of red in the game's target, which must be bound. The read waits, so it is made once. */
export function redBitsOf(gpu: Gpu): number {
  const { gl, target } = gpu;
  if (!target) return canvasFormat(gpu) === gl.RGBA16F ? 16 : 8;
  if (!bitsByTarget.has(target)) bitsByTarget.set(target, gl.getParameter(gl.RED_BITS));
  return bitsByTarget.get(target) as number;
}
