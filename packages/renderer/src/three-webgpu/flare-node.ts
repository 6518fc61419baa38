import { reject } from 'ecs-flare/internal';
import type { RenderTarget } from 'three';
import { rtt } from 'three/tsl';
import type { Node, TextureNode } from 'three/webgpu';
import type { DrawOptions } from '../adapter/attached-flares.js';
import { checkDrawOptions } from '../adapter/draw-options.js';
import { wrapMethod } from '../planning/wrap-method.js';
import { bindingOf } from '../three/bound-target.js';
import { ThreeWebGPUAdapter } from './adapter.js';
import type { ThreeWebGPUFlares } from './attach.js';
import { hasNode } from './node-graph.js';

/**
 * A TSL node with the picture of `input` and the flares over it, for a place inside a `RenderPipeline`. It sets their
 * `placement` to `manual`. Put it after `renderOutput`, or before a bloom that the flares are to feed.
 */
export function flarePass(flares: ThreeWebGPUFlares, input: Node, options: DrawOptions = {}): TextureNode {
  if (!(flares instanceof ThreeWebGPUAdapter))
    reject('flares', flares, 'from attachFlares of @ecs-flare/renderer/three-webgpu');
  if (!input?.isNode) reject('input', input, 'a TSL node, such as pass(scene, camera)');
  checkDrawOptions('flarePass', options);
  const { renderer } = flares;
  const output = options.output ?? (hasNode(input, (node) => 'isRenderOutputNode' in node) ? 'srgb' : 'linear');
  const node = rtt(input);
  flares.placement = 'manual';
  const draw = (): void => {
    const bound = bindingOf(renderer);
    renderer.setRenderTarget(node.renderTarget as RenderTarget);
    flares.draw(undefined, { output });
    renderer.setRenderTarget(...bound);
  };
  wrapMethod(node, 'updateBefore', draw, 'after');
  return node;
}
