// three counts the uploads of a texture, but not what its renderer copies into one.
import type { Texture, WebGLRenderer } from 'three';
import { wrapMethod } from '../planning/wrap-method.js';

const COPIES = ['copyTextureToTexture', 'copyFramebufferToTexture'] as const;

/** By a texture's source, since its clones share that, and their texels on the GPU. */
const copyCounts = /* @__PURE__ */ new WeakMap<object, number>();

/** The destination is the last texture among the arguments, whose order differs between three's versions. */
function countCopy(args: unknown[]): void {
  let source: object | undefined;
  for (const each of args) if ((each as Texture | null)?.isTexture) source = (each as Texture).source;
  if (source) copyCounts.set(source, (copyCounts.get(source) ?? 0) + 1);
}

/** Starts to count the copies that either of three's renderers makes, and returns the functions that end that. */
export const watchCopies = (renderer: Record<(typeof COPIES)[number], unknown>): (() => void)[] =>
  // Each adapter has listeners of its own, so that one can stop while another goes on.
  COPIES.map((name) => wrapMethod(renderer as WebGLRenderer, name, (...args: unknown[]) => countCopy(args)));

/** Rises when a texture or a clone of it is updated or copied into. */
export const texelVersionOf = ({ version, source }: Texture): number =>
  version + source.version + (copyCounts.get(source) ?? 0);
