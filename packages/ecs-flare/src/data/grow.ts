/** The least power of two that is `size` or more. */
export const powerOfTwo = (size: number): number => 2 ** Math.ceil(Math.log2(size));

/**
 * Returns `array` when it holds `length` items, and otherwise a copy with room to spare. In a hot loop, test the length
 * first: this function meets so many kinds of array that V8 cannot make it fast.
 */
export function grow<List extends Float64Array | Float32Array | Int32Array | Uint32Array | Uint8Array>(
  array: List,
  length: number,
): List {
  if (length <= array.length) return array;
  // A power of two fills whole rows of a data texture.
  const larger = new (array.constructor as new (length: number) => List)(powerOfTwo(length));
  larger.set(array);
  return larger;
}
