import { reject } from 'ecs-flare/internal';
import type { RenderTarget } from 'three';
import { rtt } from 'three/tsl';
import type { Node, NodeBuilder, TextureNode } from 'three/webgpu';
import type { DrawOptions } from '../adapter/attached-flares.js';
import { checkDrawOptions } from '../adapter/draw-options.js';
import { wrapMethod } from '../planning/wrap-method.js';
import { whileBound } from '../three/bound-target.js';
import { ThreeWebGPUAdapter } from './adapter.js';
import type { ThreeWebGPUFlares } from './attach.js';
import { isBeforeOutputStep } from './internals.js';

/**
 * A TSL node with the picture of `input` and the flares over it, for a place inside a `RenderPipeline`. Put it after
 * `renderOutput`, or before a bloom that the flares are to feed.
 */
export function flarePass(flares: ThreeWebGPUFlares, input: Node, options: DrawOptions = {}): TextureNode {
  if (!(flares instanceof ThreeWebGPUAdapter))
    reject('flares', flares, 'from attachFlares of @ecs-flare/renderer/three-webgpu');
  if (!input?.isNode) reject('input', input, 'a TSL node, such as pass(scene, camera)');
  checkDrawOptions('flarePass', options);
  const node = rtt(input);
  let isLinear = 'isPassNode' in input || 'isPassTextureNode' in input;
  flares.expectNode(options.output ? [options.output] : isLinear ? ['linear'] : ['linear', 'srgb']);
  wrapMethod(node, 'setup', (builder: NodeBuilder) => {
    isLinear ||= !('isRenderOutputNode' in input) && isBeforeOutputStep(builder);
  });
  const draw = (): void => flares.renders.drawOwed(options.output ?? (isLinear ? 'linear' : 'srgb'));
  wrapMethod(node, 'updateBefore', () => whileBound(flares.renderer, node.renderTarget as RenderTarget, draw), 'after');
  return node;
}
