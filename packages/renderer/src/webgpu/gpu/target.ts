import { reject, type ViewFrame } from 'ecs-flare/internal';
import type { Gpu } from './gpu.js';

/** A view's `target` on WebGPU, in full. A texture or a canvas's context alone stands for `{ color }`. */
export interface WebGPUTarget {
  /** What the scene is drawn into. With MSAA, the multisampled texture. */
  color: GPUTexture | GPUCanvasContext;
  /** With MSAA, what `color` resolves into. Default none. */
  resolveTarget?: GPUTexture | GPUCanvasContext;
  /** One of the texture's `viewFormats` to draw with. Default: its own format. */
  format?: GPUTextureFormat;
  /** True if its first row is the bottom one, and that of the view's `depthTexture` too. Default false. */
  flipY?: boolean;
}

/** A target as the passes use it. An adapter makes one from its engine's own views. */
export interface Attachment {
  view: GPUTextureView;
  resolveTarget?: GPUTextureView;
  format: GPUTextureFormat;
  sampleCount: number;
  width: number;
  height: number;
  flipY: boolean;
  /** The texture that has the picture with one sample a pixel, if there is one. */
  picture?: GPUTexture;
  /** The layer of `picture`, if that is an array. Default 0. */
  layer?: number;
  /** A depth buffer that can be tested against, for a view that has no `depthTexture`. */
  depth?: GPUTexture;
  /** The `flipY` of the view's `depthTexture`. */
  isDepthFlipped: boolean;
  /** True if nothing above 1 will show of it. Default: unless it holds floats. */
  isDisplayRange?: boolean;
}

const views = /* @__PURE__ */ new WeakMap<GPUTexture, Map<string, GPUTextureView>>();

/** A view of one of the game's textures, which is the same for the same options. */
export function viewOf(texture: GPUTexture, options: GPUTextureViewDescriptor = {}): GPUTextureView {
  const known = views.get(texture) ?? new Map<string, GPUTextureView>();
  const key = Object.values(options).join();
  if (!known.has(key)) views.set(texture, known.set(key, texture.createView(options)));
  return known.get(key) as GPUTextureView;
}

const isDrawable = (value: unknown): value is WebGPUTarget['color'] =>
  'createView' in Object(value) || 'getCurrentTexture' in Object(value);
const textureOf = (color: WebGPUTarget['color']): GPUTexture =>
  'createView' in color ? color : color.getCurrentTexture();

/** A view's target in its full form. It throws if that is no target. */
export function checkTarget(target: object | null): WebGPUTarget | Attachment {
  if (isDrawable(target)) return { color: target };
  const { color, view, resolveTarget } = (target ?? {}) as Partial<WebGPUTarget> & Pick<Partial<Attachment>, 'view'>;
  if (view && 'isDepthFlipped' in (target as object)) return target as Attachment;
  if (!isDrawable(color) || (resolveTarget && !isDrawable(resolveTarget))) {
    reject(
      'View.target',
      target,
      "a GPUTexture, a canvas's context or { color, resolveTarget }, on the view or on createFlareRenderer",
    );
  }
  return target as WebGPUTarget;
}

/** A target's width and height in pixels. It does not ask a canvas for its texture. */
export function sizeOf(target: WebGPUTarget | Attachment): { width: number; height: number } {
  if (!('color' in target)) return target;
  return 'canvas' in target.color ? target.color.canvas : target.color;
}

/** The textures of a target in this frame. */
export function attach(target: WebGPUTarget | Attachment): Attachment {
  if (!('color' in target)) return target;
  const color = textureOf(target.color);
  const resolved = target.resolveTarget && textureOf(target.resolveTarget);
  const { format = color.format, flipY = false } = target;
  const { sampleCount, width, height } = color;
  const [view, resolveTarget] = [
    viewOf(color, { format, mipLevelCount: 1 }),
    resolved && viewOf(resolved, { format, mipLevelCount: 1 }),
  ];
  return {
    view,
    resolveTarget,
    format,
    sampleCount,
    width,
    height,
    flipY,
    picture: sampleCount > 1 ? resolved : color,
    isDepthFlipped: flipY,
  };
}

/**
 * The scale and the offset from a viewport's normalized device coordinates to those of a whole texture. WebGPU's own
 * viewport may not reach outside its target everywhere, and a view's may.
 */
export function toClip(
  viewport: ArrayLike<number>,
  { width, height, flipY }: Pick<Attachment, 'width' | 'height' | 'flipY'>,
): number[] {
  const sign = flipY ? -1 : 1;
  const [x, y] = [(2 * viewport[0] + viewport[2]) / width - 1, (2 * viewport[1] + viewport[3]) / height - 1];
  return [viewport[2] / width, (sign * viewport[3]) / height, x, sign * y];
}

/** The bits of red in a format, as far as they tell its range: 8 stands for all that stop at 1. */
export const redBitsOf = (format: GPUTextureFormat): number => Number(/(11|16|32)\w*float$/.exec(format)?.[1] ?? 8);

/** Whether the device can blend into a target. If not, it reports why. */
export function canBlendInto(gpu: Gpu, { format }: Attachment): boolean {
  if (redBitsOf(format) < 32 || gpu.device.features.has('float32-blendable')) return true;
  gpu.report("no flares are drawn: a 32-bit float target needs the feature 'float32-blendable'. Use rgba16float.");
  return false;
}

/** Keeps a pass inside an area and a scissor, both as x, y, width and height from the lower left. */
export function clipTo(
  pass: GPURenderPassEncoder,
  area: ArrayLike<number>,
  scissor: ArrayLike<number> | null,
  { width, height, flipY }: Pick<Attachment, 'width' | 'height' | 'flipY'>,
): void {
  const [[left, right], [bottom, top]] = [width, height].map((size, axis) => {
    const inner = scissor ?? area;
    const from = Math.min(Math.max(area[axis], inner[axis], 0), size);
    return [from, Math.max(Math.min(area[axis] + area[2 + axis], inner[axis] + inner[2 + axis], size), from)];
  });
  pass.setScissorRect(left, flipY ? bottom : height - top, right - left, top - bottom);
}

/** Starts a pass that adds to the game's target, inside a view's viewport and scissor. */
export function intoTarget(
  gpu: Gpu,
  { viewport, scissor }: ViewFrame,
  target: Attachment,
  depthStencilAttachment?: GPURenderPassDepthStencilAttachment,
): GPURenderPassEncoder {
  const { view, resolveTarget } = target;
  const pass = gpu.beginPass({
    colorAttachments: [{ view, resolveTarget, loadOp: 'load', storeOp: 'store' }],
    depthStencilAttachment,
  });
  clipTo(pass, viewport, scissor, target);
  return pass;
}

/** The picture that a multisampled target is resolved into, as a target of its own. Any other target is its own. */
export const resolvedOf = (target: Attachment): Attachment =>
  target.resolveTarget ? { ...target, view: target.resolveTarget, resolveTarget: undefined, sampleCount: 1 } : target;
