// The fields of Babylon's WebGPUEngine that its documentation does not promise.
import type { RenderTargetWrapper, WebGPUEngine } from '@babylonjs/core';
import type { ViewState } from '../adapter/eye-pass.js';
import { checkMembers } from '../babylon/internals.js';
import { BLEND, type Blend } from '../planning/darken.js';
import { withFields } from '../planning/with-fields.js';
import { wrapMethod } from '../planning/wrap-method.js';
import type { Attachment } from '../webgpu/gpu/target.js';

type Box = Record<'x' | 'y' | 'z' | 'w', number>;

interface Hardware {
  format: GPUTextureFormat;
  underlyingResource: GPUTexture;
  getMSAATexture(samples: number): GPUTexture;
}

interface PassWrapper {
  renderPassDescriptor: { colorAttachments: ({ view: GPUTextureView; resolveTarget?: GPUTextureView } | null)[] };
  colorAttachmentGPUTextures: Hardware[];
}

interface Hidden {
  _device: GPUDevice;
  _options: { swapChainFormat: GPUTextureFormat };
  _timestampQuery: { _enabled: boolean };
  _viewportCached: Box;
  _scissorCached: Box;
  _depthTexture: GPUTexture;
  _clearDepthValue: number;
  _clearReverseDepthValue: number;
  _mrtAttachments: number[];
  _rttRenderPassWrapper: PassWrapper;
  _snapshotRendering: { _record: boolean; _play: boolean };
  _cacheRenderPipeline: {
    setWriteMask(mask: number): void;
    setAlphaBlendEnabled(enabled: boolean[], count: number): void;
    setAlphaBlendFactors(factors: (number | null)[], equations: (number | null)[]): void;
  };
  _getCurrentRenderPass(): GPURenderPassEncoder;
  _getCurrentRenderPassWrapper(): PassWrapper;
  _flushRenderPassCommands?(): void;
  _startMainRenderPass(): void;
  flushFramebuffer(): void;
}

const inside = (engine: WebGPUEngine): Hidden => engine as unknown as Hidden;

const WEBGPU_MEMBERS = [
  '_device',
  '_options.swapChainFormat',
  '_timestampQuery._enabled',
  '_viewportCached',
  '_scissorCached',
  '_clearDepthValue',
  '_clearReverseDepthValue',
  '_rttRenderPassWrapper',
  '_snapshotRendering._play',
  '_cacheRenderPipeline.setAlphaBlendEnabled',
  '_cacheRenderPipeline.setAlphaBlendFactors',
  '_cacheRenderPipeline.setWriteMask',
  '_getCurrentRenderPass',
  '_getCurrentRenderPassWrapper',
  '_startMainRenderPass',
  'flushFramebuffer',
  'alphaState._numTargetEnabled',
];

/** Throws unless an engine has the members that the adapter uses. */
export const checkEngine = (engine: WebGPUEngine): void =>
  checkMembers(engine, WEBGPU_MEMBERS, 'version 9, once initAsync has resolved');

/** The GPU device. After a loss, Babylon makes a new one. */
export const deviceOf = (engine: WebGPUEngine): GPUDevice => inside(engine)._device;

/** The format of the canvas, which is a float one for HDR. */
export const canvasFormatOf = (engine: WebGPUEngine): GPUTextureFormat => inside(engine)._options.swapChainFormat;

const toList = ({ x, y, z, w }: Box): number[] => [x, y, z, w].map(Math.floor);

/** The viewport and the scissor of the next draw. */
export function readTarget(engine: WebGPUEngine): ViewState {
  const scissor = toList(inside(engine)._scissorCached);
  return { viewport: toList(inside(engine)._viewportCached), scissor: scissor.some(Boolean) ? scissor : null };
}

/** The depth buffer that the scene is drawn with. */
export function depthBufferOf(engine: WebGPUEngine): GPUTexture | undefined {
  const target = engine._currentRenderTarget;
  if (!target) return inside(engine)._depthTexture;
  const hardware = target.depthStencilTexture?._hardwareTexture as Hardware | undefined;
  return target.samples > 1 ? hardware?.getMSAATexture(target.samples) : hardware?.underlyingResource;
}

/** Submits all that Babylon has encoded, and returns what it was drawing into. Babylon goes on with a new pass. */
export function submitScene(engine: WebGPUEngine): Omit<Attachment, 'isDepthFlipped'> | null {
  const hidden = inside(engine);
  hidden._getCurrentRenderPass();
  const {
    renderPassDescriptor,
    colorAttachmentGPUTextures: [hardware],
  } = hidden._getCurrentRenderPassWrapper();
  const [color] = renderPassDescriptor.colorAttachments;
  hidden.flushFramebuffer();
  const target: (RenderTargetWrapper & { _disableEngineYFlip?: boolean }) | null = engine._currentRenderTarget;
  return (
    color && {
      view: color.view,
      resolveTarget: color.resolveTarget,
      format: hardware.format,
      sampleCount: engine.currentSampleCount > 1 ? 4 : 1,
      width: engine.getRenderWidth(),
      height: engine.getRenderHeight(),
      flipY: !!target && !target._disableEngineYFlip,
      picture: hardware.underlyingResource,
      depth: depthBufferOf(engine),
    }
  );
}

/** Has `listen` called before Babylon starts a pass on the canvas. Returns its undo. */
export const beforeCanvasPass = (engine: WebGPUEngine, listen: () => void): (() => void) =>
  wrapMethod(inside(engine), '_startMainRenderPass', listen);

/** Runs `work` with another target bound, outside any bundle or snapshot, and then puts back what was. */
export function aside(engine: WebGPUEngine, target: RenderTargetWrapper, work: () => void): void {
  const hidden = inside(engine);
  const { _currentRenderTarget: bound, compatibilityMode, alphaState } = engine;
  const { _viewportCached, _scissorCached, _rttRenderPassWrapper, _snapshotRendering, _mrtAttachments } = hidden;
  const kept = [_viewportCached, _scissorCached, _rttRenderPassWrapper].map((owner) => [owner, { ...owner }]);
  const { _record, _play } = _snapshotRendering;
  Object.assign(_snapshotRendering, { _record: false, _play: false });
  engine.compatibilityMode = true;
  try {
    engine.disableScissor();
    engine.bindFramebuffer(target, 0, undefined, undefined, true);
    work();
  } finally {
    engine.unBindFramebuffer(target);
    hidden.flushFramebuffer();
    engine.compatibilityMode = compatibilityMode;
    if (bound) engine.bindFramebuffer(bound, 0, undefined, undefined, true);
    if (bound?.isMulti && _mrtAttachments?.length) engine.bindAttachments(_mrtAttachments);
    for (const [owner, fields] of kept) Object.assign(owner, fields);
    Object.assign(_snapshotRendering, { _record, _play });
    hidden._cacheRenderPipeline.setAlphaBlendFactors(
      alphaState._blendFunctionParameters,
      alphaState._blendEquationParameters,
    );
    engine.setColorWrite(engine.getColorWrite());
  }
}

/**
 * Runs `work` without Babylon's GPU timing. Version 9.0 maps a buffer after each timed pass, and WebGPU then refuses a submit
 * that `batchSubmits` has held back. 9.37 waits for its own submit, so this can go once that is the oldest that we support.
 * https://github.com/BabylonJS/Babylon.js/blob/0a87db0ef4ffc9aae1151d716dbf88f52ceb09f8/packages/dev/core/src/Engines/WebGPU/webgpuQuerySet.ts
 */
export const untimed = (engine: WebGPUEngine, work: () => void): void =>
  withFields(inside(engine)._timestampQuery, { _enabled: false }, work);

/** Clears the bound target to white, and its depth to a little short of the far plane. */
export function clearTiles(engine: WebGPUEngine, short: number): void {
  const { _clearDepthValue, _clearReverseDepthValue } = inside(engine);
  Object.assign(engine, { _clearDepthValue: 1 - short, _clearReverseDepthValue: short });
  engine.clear({ r: 1, g: 1, b: 1, a: 1 }, true, true, true);
  Object.assign(engine, { _clearDepthValue, _clearReverseDepthValue });
}

/** Submits the draws so far, since the next engine tile writes the same instance buffers, and aims at a part of the target. */
export function aimAt(engine: WebGPUEngine, [x, y, z, w]: number[], area: number[]): void {
  inside(engine).flushFramebuffer();
  Object.assign(inside(engine)._viewportCached, { x, y, z, w });
  engine.enableScissor(area[0], area[1], area[2], area[3]);
}

/** Overrides the blend of the draw whose states Babylon has just applied. */
export function setBlend(
  engine: WebGPUEngine,
  { equation, source, destination }: Blend,
  constant: readonly number[] | null,
): void {
  const hidden = inside(engine);
  const pipeline = hidden._cacheRenderPipeline;
  pipeline.setWriteMask(0xf);
  pipeline.setAlphaBlendEnabled([true], 1);
  pipeline.setAlphaBlendFactors([source, destination, BLEND.zero, BLEND.one], [equation, BLEND.add]);
  if (!constant) return;
  hidden._flushRenderPassCommands?.();
  hidden._getCurrentRenderPass().setBlendConstant([...constant, 1]);
}
