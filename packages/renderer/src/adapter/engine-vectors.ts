// An engine's own `toArray` is compiled for the kinds of list that it has met. Once it has met ours, the game's own calls slow
// down too: three's update of a skeleton takes ten times as long. So the adapters read the fields themselves.

/** Writes a vector's x, y and z into a list, and returns that. */
export function copyVector(out: number[], { x, y, z }: Record<'x' | 'y' | 'z', number>): number[] {
  out[0] = x;
  out[1] = y;
  out[2] = z;
  return out;
}

/** Writes a colour's r, g and b into a list. */
export function copyColor(out: number[], { r, g, b }: Record<'r' | 'g' | 'b', number>): void {
  out[0] = r;
  out[1] = g;
  out[2] = b;
}

/** The left, bottom, width and height that a vector of four holds. */
export const toRect = ({ x, y, z, w }: Record<'x' | 'y' | 'z' | 'w', number>): number[] => [x, y, z, w];
