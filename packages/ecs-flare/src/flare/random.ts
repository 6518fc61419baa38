/** Number `index` of a seed's sequence, from 0 up to 1. Saved flares rely on these exact numbers. */
export function randomAt(seed: number, index: number): number {
  const counter = (Math.imul(seed, 0x632be5ab) + Math.imul(index + 1, 0x9e3779b9)) | 0;
  let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** Gives the numbers of a seed's sequence one after another. */
export function seededRandom(seed: number): () => number {
  let index = 0;
  return () => randomAt(seed, index++);
}
