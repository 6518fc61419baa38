import { reject, type ViewFrame } from 'ecs-flare/internal';
import { createDepthMapping, readDepthMapping } from '../../planning/depth-mapping.js';
import { type Attachment, viewOf } from '../gpu/target.js';
import depthWgsl from './game-depth.wgsl';

/** The settings that `game-depth.wgsl` reads: a `DepthMapping`, and then what a frame and its target say. */
export const DEPTH_FIELDS = { a: 1, b: 1, logFar: 1, farDepth: 1, skyDistance: 1, perspective: 1, flipY: 1 };

/** A view's depth texture as a shader takes it. */
export interface GameDepth {
  view: GPUTextureView;
  binding: 'data' | 'samples';
  /** WGSL with `DepthTexture` and `distanceAt`. */
  code: string;
  settings: Record<keyof typeof DEPTH_FIELDS, number>;
}

/** Reads a view's depth texture. It throws if that cannot be sampled. */
export function readGameDepth(frame: ViewFrame, { isDepthFlipped }: Attachment): GameDepth {
  const texture = frame.depthTexture;
  if (!(texture instanceof GPUTexture && texture.usage & GPUTextureUsage.TEXTURE_BINDING)) {
    reject('View.depthTexture', texture, "the GPUTexture with the scene's depth, with the usage TEXTURE_BINDING");
  }
  const isMultisampled = texture.sampleCount > 1;
  return {
    view: viewOf(texture, { aspect: texture.format.startsWith('depth') ? 'depth-only' : 'all' }),
    binding: isMultisampled ? 'samples' : 'data',
    code: `alias DepthTexture = ${isMultisampled ? 'texture_multisampled_2d' : 'texture_2d'}<f32>;${depthWgsl}`,
    settings: {
      ...readDepthMapping(createDepthMapping(), frame),
      skyDistance: Math.min(frame.skyDistance, 1e38),
      perspective: +!!frame.projection[11],
      flipY: +isDepthFlipped,
    },
  };
}
