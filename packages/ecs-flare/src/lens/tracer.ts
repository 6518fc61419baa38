import { curvatureOf, GREEN_NM, indexAt, irisRadiusOf, type Prescription } from './prescription.js';
import { reflectance } from './reflectance.js';

/** The way of one ghost: light turns round at the surface `back`, and again at `front`. */
export interface Bounces {
  readonly front: number;
  readonly back: number;
}

/** The way of the direct image. */
export const DIRECT: Bounces = { front: -1, back: -1 };

/** A surface as a ray meets it. Lengths are in millimetres, and z runs from the first surface to the sensor. */
export interface PlacedSurface {
  readonly z: number;
  readonly curvature: number;
  /** Of its rim, or of the iris. */
  readonly radius: number;
  /** The wavelength that its coating cancels, in nanometres; 0 for none. */
  readonly coatingNm: number;
  /** The green index before it and behind it. */
  readonly before: number;
  readonly behind: number;
}

/** A ray that leans further from the axis than this cosine is lost. */
const STEEPEST = 0.05;

/**
 * Follows exact green rays from a far light through a lens. The GPU draws with its own copy of this; here it only finds
 * which rays are worth drawing. The light lies toward +x, where its direct image falls.
 */
export class Tracer {
  readonly surfaces: PlacedSurface[];
  readonly stop: number;
  readonly sensorZ: number;
  /** How far a ray may stray and still pass, as a part of each rim's radius, and in millimetres on the sensor. */
  rimLimit = 1;
  sensorLimit = Infinity;
  /** Of the last ray: where it landed, the part of its light that arrived, and the surface that stopped it if any. */
  x = 0.5;
  y = 0.5;
  energy = 0.5;
  stoppedAt = -1;
  /** If set, each ray appends the z and x of every point on its way, and the surface there. */
  path: [z: number, x: number, surface: number][] | null = null;
  #sin = 0.5;
  #cos = 0.5;

  constructor(prescription: Prescription, fNumber: number, coatingsNm: readonly number[] = []) {
    const iris = irisRadiusOf(prescription, fNumber);
    let [z, coated] = [0, 0];
    this.surfaces = prescription.map((surface, i) => {
      const [before, behind] = [indexAt(prescription[i - 1], GREEN_NM), indexAt(surface, GREEN_NM)];
      const meetsAir = (before === 1) !== (behind === 1);
      z += prescription[i - 1]?.thicknessMm ?? 0;
      return {
        z,
        curvature: curvatureOf(surface),
        radius: surface.stop ? iris : surface.semiDiameterMm,
        coatingNm: (meetsAir && coatingsNm[coated++ % coatingsNm.length]) || 0,
        before,
        behind,
      };
    });
    this.stop = prescription.findIndex(({ stop }) => stop);
    this.sensorZ = z + prescription[prescription.length - 1].thicknessMm;
    this.aim(0);
  }

  /** Puts the light at an angle from the axis, given as its tangent. */
  aim(slope: number): void {
    this.#cos = 1 / Math.hypot(1, slope);
    this.#sin = slope * this.#cos;
  }

  /** How far from the axis, on the plane z = 0, a ray can start and still meet the first surface. */
  get reach(): number {
    const { curvature, radius } = this.surfaces[0];
    return radius * this.rimLimit * (1 + (Math.min(Math.abs(curvature) * radius, 1) * this.#sin) / this.#cos);
  }

  /**
   * Follows the ray that crosses z = 0 at a point. Returns 0 if it lands. Otherwise the result is the larger the sooner and
   * the wider the ray missed, so that a search can slide down it.
   */
  trace({ front, back }: Bounces, startX: number, startY: number, weighs = false): number {
    const { surfaces, rimLimit, path } = this;
    let x = startX;
    let y = startY;
    let z = 0;
    let dx = this.#sin;
    let dy = 0;
    let dz = this.#cos;
    let energy = 1;
    let way = 1;
    let turnAt = back;
    for (let at = 0, left = surfaces.length + 2 * (back - front); left; left--, at += way) {
      const surface = surfaces[at];
      const c = surface.curvature;
      this.stoppedAt = at;
      const toPlane = (surface.z - z) / dz;
      x += dx * toPlane;
      y += dy * toPlane;
      const f = c * (x * x + y * y);
      const g = dz - c * (x * dx + y * dy);
      const cosInSquared = g * g - c * f;
      if (!(cosInSquared > 0)) return left + 1 - 1 / (2 - cosInSquared);
      const cosIn = Math.sqrt(cosInSquared);
      const toSphere = f / (g + way * cosIn);
      x += dx * toSphere;
      y += dy * toSphere;
      const sag = dz * toSphere;
      z = surface.z + sag;
      path?.push([z, x, at]);
      const stray = (x * x + y * y) / (surface.radius * rimLimit) ** 2;
      if (stray > 1) return left + (1 - 1 / stray) / 2;

      const from = way > 0 ? surface.before : surface.behind;
      const to = way > 0 ? surface.behind : surface.before;
      const turns = at === turnAt;
      const sinOutSquared = (from / to) ** 2 * (1 - cosInSquared);
      if (!turns && sinOutSquared >= 1) return left - 0.5 / sinOutSquared;
      const cosOut = Math.sqrt(Math.max(1 - sinOutSquared, 0));
      if (weighs) {
        const reflected = reflectance(from, to, cosIn, cosOut, surface.coatingNm / GREEN_NM);
        energy *= turns ? reflected : 1 - reflected;
      }
      const kept = turns ? 1 : from / to;
      const alongNormal = way * (turns ? -2 * cosIn : cosOut - kept * cosIn);
      dx = kept * dx - alongNormal * c * x;
      dy = kept * dy - alongNormal * c * y;
      dz = kept * dz + alongNormal * (1 - c * sag);
      if (turns) {
        turnAt = way > 0 ? front : -1;
        way = -way;
      }
      if (dz * way < STEEPEST) return left - 0.25 - (dz * way) / 5;
    }
    this.stoppedAt = -1;
    this.x = x + (dx * (this.sensorZ - z)) / dz;
    this.y = y + (dy * (this.sensorZ - z)) / dz;
    this.energy = energy;
    path?.push([this.sensorZ, this.x, -1]);
    const stray = (this.x * this.x + this.y * this.y) / this.sensorLimit ** 2;
    return stray > 1 ? (1 - 1 / stray) / 2 : 0;
  }
}
