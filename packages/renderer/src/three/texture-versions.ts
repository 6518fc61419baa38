// three counts the uploads of a texture, but not what its renderer copies or draws into one.
import type { Texture, WebGLRenderer } from 'three';
import { wrapMethod } from '../planning/wrap-method.js';

const COPIES = ['copyTextureToTexture', 'copyFramebufferToTexture'] as const;
const DRAWS = ['render', 'clear'] as const;

/** Either of three's renderers. */
type Writer = Record<(typeof COPIES | typeof DRAWS)[number] | 'getRenderTarget', unknown>;

/** By a texture's source, since its clones share that, and their texels on the GPU. */
const writeCounts = /* @__PURE__ */ new WeakMap<object, number>();

function countWrite({ source }: Texture): void {
  writeCounts.set(source, (writeCounts.get(source) ?? 0) + 1);
}

/** Starts to count what a renderer writes into textures, and returns the functions that end that. */
export function watchWrites(writer: Writer): (() => void)[] {
  const renderer = writer as WebGLRenderer;
  // Each adapter has listeners of its own, so that one can stop while another goes on.
  const countCopy = (...args: unknown[]): void => {
    // The destination is the last texture among the arguments, whose order differs between three's versions.
    const destination = args.filter((each) => (each as Texture | null)?.isTexture).pop();
    if (destination) countWrite(destination as Texture);
  };
  const countDraw = (): void => {
    const target = renderer.getRenderTarget();
    // In r160 a target has no `textures`, and `texture` may be a list.
    if (target) [target.textures ?? target.texture].flat().forEach(countWrite);
  };
  return [
    ...COPIES.map((name) => wrapMethod(renderer, name, countCopy)),
    ...DRAWS.map((name) => wrapMethod(renderer, name, countDraw)),
  ];
}

/** Rises when a texture or a clone of it is updated, copied into or drawn into. */
export const texelVersionOf = ({ version, source }: Texture): number =>
  version + source.version + (writeCounts.get(source) ?? 0);
