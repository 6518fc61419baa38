import { checkOptions, checkThat, integerIn, isBoolean, oneOf, orNull, reject } from '../checks/arguments.js';

/** How a texture goes on past its edge. */
export type Wrap = 'repeat' | 'clamp' | 'mirror';

/** An image that says where a surface glows, and in which colour. */
export interface EmissiveMap {
  /** Four bytes a texel: r, g, b, and one that is not read. The first row is at v = 0. */
  data: Uint8Array | Uint8ClampedArray;
  /** In texels. */
  width: number;
  /** In texels. */
  height: number;
  /** Whether the bytes are sRGB, and not linear. Default true. */
  isSrgb?: boolean;
  /** Default `repeat`. */
  wrapU?: Wrap;
  /** Default `repeat`. */
  wrapV?: Wrap;
}

/** Triangles that glow: all over, or where their map says. */
export interface GlowingSurface {
  /** x, y, z of each vertex. */
  positions: ArrayLike<number>;
  /** Three vertices a triangle, counter-clockwise as seen from the side that shines. Default: the vertices in order. */
  indices?: ArrayLike<number>;
  /** x, y, z of each vertex. If given, they tell the side that shines, in place of the winding. */
  normals?: ArrayLike<number>;
  /** u, v of each vertex, which a map needs. */
  uvs?: ArrayLike<number>;
  /** Default null: it glows white all over. */
  map?: EmissiveMap | null;
}

const listOf = (size: number): ReturnType<typeof checkThat> =>
  checkThat(`a flat list whose length divides by ${size}`, (list: number[]) => list?.length % size === 0);

const isWrap = /* @__PURE__ */ oneOf('repeat', 'clamp', 'mirror');

function checkMap(map: EmissiveMap): void {
  const side = integerIn(1, 16384);
  const isBytes = (data: unknown): boolean => data instanceof Uint8Array || data instanceof Uint8ClampedArray;
  checkOptions('map', map, {
    data: checkThat('a Uint8Array', isBytes),
    width: side,
    height: side,
    isSrgb: isBoolean,
    wrapU: isWrap,
    wrapV: isWrap,
  });
  if (map.data?.length !== map.width * map.height * 4)
    reject('map.data.length', map.data?.length, `4 bytes for each of ${map.width} by ${map.height} texels`);
}

/** Throws unless a surface's lists fit together. Triangles with a vertex that is missing or not finite are skipped later. */
export function checkSurface(surface: GlowingSurface): void {
  checkOptions('findLamps', surface, {
    positions: listOf(3),
    indices: listOf(3),
    normals: listOf(3),
    uvs: listOf(2),
    map: orNull((map) => checkMap(map as EmissiveMap)),
  });
  const { positions, uvs, map } = surface;
  if (!positions) reject('findLamps.positions', positions, 'the x, y, z of each vertex');
  if (map && !((uvs?.length ?? 0) / 2 >= positions.length / 3))
    reject('findLamps.uvs', uvs, 'the u, v of each vertex, since there is a map');
}
