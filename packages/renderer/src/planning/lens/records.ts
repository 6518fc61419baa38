import { layOutForShaders } from 'ecs-flare/internal';

/** The uniforms for one light's lens. Rays are traced with the light toward +x, and the result is rotated. */
export const LENS_JOB = /* @__PURE__ */ layOutForShaders({
  /** The sine and the cosine of the light's angle from the axis. */
  slant: 2,
  /** The cosine and the sine of its direction in the picture. */
  rotation: 2,
  /** From millimetres on the sensor to normalized device coordinates: a scale, then the place of the axis. */
  toNdc: 2,
  axis: 2,
  /** Linear r, g, b with the lens's exposure, before visibility. */
  color: 3,
  lightSlot: 1,
  /** Where its surfaces, its ghosts and its curve over visibility start in the data texture, each in its own records. */
  firstSurface: 1,
  firstGhost: 1,
  firstCurveStep: 1,
  /** Its first row in the texture of rays. */
  firstRow: 1,
  surfaceCount: 1,
  stopAt: 1,
  sensorZ: 1,
  grid: 1,
  /** A mesh is one colour of one ghost. There are 3 colours, or 1 if nothing parts them. */
  meshCount: 1,
  colorCount: 1,
  dispersion: 1,
  /** Texels of the ghosts' picture for each millimetre, and the blur of an edge in them. */
  texelsPerMm: 1,
  blurTexels: 1,
  softness: 1,
  ripples: 1,
  /** The aperture, with its rotation in radians. */
  blades: 1,
  roundness: 1,
  irisRotation: 1,
  /** For one eye of a stereo pair: from `writeCant` and from `parallaxOf`. */
  cant: 2,
  parallax: 1,
});

/** One surface. Each index is given at 550 nm, with the B of Cauchy's law in µm². */
export const LENS_SURFACE = /* @__PURE__ */ layOutForShaders({
  z: 1,
  curvature: 1,
  radius: 1,
  coatingNm: 1,
  before: 2,
  behind: 2,
});

/** One ghost: its entrance on the plane z = 0, and the fields of a `DrawnGhost`. */
export const LENS_GHOST = /* @__PURE__ */ layOutForShaders({
  centre: 1,
  halfSize: 2,
  gain: 1,
  front: 1,
  back: 1,
  crossing: 1,
});

/** Each mesh has a square of texels in the texture of rays, one for each corner of its grid, and a row has this many. */
export const MESHES_ACROSS = 32;

/** A grid reaches this much further than its entrance. The shaders fade out what lies in between. */
export const GRID_MARGIN = 1.1;

/** The triangles of a grid of `grid` by `grid` cells. Their diagonals alternate, so that no direction shows. */
export function gridIndices(grid: number): Uint16Array<ArrayBuffer> {
  const side = grid + 1;
  return new Uint16Array(
    Array.from({ length: grid * grid }, (_, cell) => {
      const [x, y] = [cell % grid, Math.floor(cell / grid)];
      const [a, b, c, d] = [0, 1, side, side + 1].map((offset) => y * side + x + offset);
      return (x + y) % 2 ? [a, b, c, c, b, d] : [a, b, d, a, d, c];
    }).flat(),
  );
}
