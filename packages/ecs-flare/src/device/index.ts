export type {
  DepthEncoding,
  FlareDevice,
  FrameLight,
  ViewFrame,
  ViewOutput,
  VisibilityCopy,
} from './frame.js';
export { MAX_LIGHTS } from './frame.js';
export { mergeKnown } from './known.js';
export type { AlphaMaskData, Batch, MeshData, OcclusionMethod, Pass, PatchList, Reduction, SunMaps } from './passes.js';
export { PAIR_FLOATS, PATCH_TRIANGLES } from './passes.js';
export type { FlareData, SpriteFrame, SpriteList, SpriteShape } from './sprites.js';
export { CURVE_STEPS, SPRITE_FLOATS } from './sprites.js';
