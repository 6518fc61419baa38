// What a graph of TSL nodes says of a render.
import type { Object3D, RenderTarget } from 'three';
import type { Node, WebGPURenderer } from 'three/webgpu';

/** Whether a node or any that it is made from passes a test. */
export function hasNode(root: Node, test: (node: Node) => boolean, visited = new Set<Node>()): boolean {
  if (visited.has(root)) return false;
  visited.add(root);
  return test(root) || [...root.getChildren()].some((child) => hasNode(child, test, visited));
}

/** Whether a node is TSL's `output`: the colour that a material has computed. */
const isColor = (node: Node): boolean => 'isPropertyNode' in node && node.name === 'Output';

const hasColor = /* @__PURE__ */ new WeakMap<Node, boolean>();

/** Whether the renderer's MRT writes something else than the scene's colour into a target's first texture. */
export function replacesOutput(renderer: WebGPURenderer, { texture }: RenderTarget): boolean {
  const nodes = renderer.getMRT()?.outputNodes;
  const node = nodes?.[texture.name];
  if (!node || isColor(node)) return !node && !!nodes && !!texture.name;
  if (!hasColor.has(node)) hasColor.set(node, hasNode(node, isColor));
  return texture.name !== 'output' || !hasColor.get(node);
}

/** A `RenderPipeline` that has no effect: it takes the target of one pass through the output step. */
export interface BarePipeline {
  target: RenderTarget;
  colorSpace: string;
}

/** That of a full-screen quad which is about to be rendered, if it shows a pass of `scene` and nothing else. */
export function readBarePipeline(quad: Object3D, scene: Object3D): BarePipeline | null {
  const { material } = quad as {
    material?: {
      fragmentNode?: { colorNode?: { scene?: Object3D; renderTarget: RenderTarget }; outputColorSpace: string };
    };
  };
  const output = material?.fragmentNode;
  if (output?.colorNode?.scene !== scene || !('isRenderOutputNode' in output)) return null;
  return { target: output.colorNode.renderTarget, colorSpace: output.outputColorSpace };
}
