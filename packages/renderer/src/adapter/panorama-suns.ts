import type { Panorama, PanoramaSun } from 'ecs-flare';
import { scanForSun } from 'ecs-flare/internal';
import type { LightState } from './light-state.js';

/** An image that keeps changing, such as a video, is scanned again only after this many frames. */
const RESCAN_FRAMES = 30;

/** The scans of one texture. */
interface Scans {
  /** What the last one found; undefined before it has ended. */
  sun?: PanoramaSun | null;
  version: unknown;
  /** The steps of the one under way, or `loading` while its texels are on their way. */
  steps: ReturnType<typeof scanForSun> | 'loading' | null;
  count: number;
  framesSince: number;
}

/** Finds the suns in an engine's panoramas, one step of a scan in each frame. */
export class PanoramaSuns {
  readonly #byTexture = new WeakMap<object, Scans>();

  #start(scans: Scans, texels: Panorama | Promise<Panorama>): void {
    if (!(texels instanceof Promise)) {
      scans.steps = scanForSun(texels);
      return;
    }
    scans.steps = 'loading';
    // A failure comes out of the next step, inside a frame, where it is reported.
    const fail = (error: unknown): Scans['steps'] =>
      ({
        next(): never {
          throw error;
        },
      }) as never;
    void texels.then(scanForSun, fail).then((steps) => Object.assign(scans, { steps }));
  }

  #step(scans: Scans): void {
    const { steps } = scans;
    if (!steps || steps === 'loading') return;
    scans.steps = null;
    const step = steps.next();
    if (step.done) scans.sun = step.value;
    else scans.steps = steps;
    scans.framesSince = 0;
  }

  /**
   * Makes `state` the sun of a texture, in the texture's own axes. Returns false while it has none. `read` is called once for
   * each version.
   */
  read(state: LightState, texture: object, version: unknown, read: () => Panorama | Promise<Panorama>): boolean {
    const scans = this.#byTexture.get(texture) ?? { version: NaN, steps: null, count: 0, framesSince: 0 };
    this.#byTexture.set(texture, scans);
    const isStale = scans.version !== version;
    if (!scans.steps && ++scans.framesSince > (scans.count > 2 ? RESCAN_FRAMES : 0) && isStale) {
      scans.version = version;
      scans.count = scans.framesSince > RESCAN_FRAMES + 1 ? 1 : scans.count + 1;
      this.#start(scans, read());
    }
    this.#step(scans);
    const { sun } = scans;
    state.isWaiting = !!scans.steps || scans.version !== version;
    if (sun === null && !state.isWaiting)
      state.advice =
        "the scene's panorama shows no sun, so it gets no flare. It may be overcast. For a flare all the same, give one to a directional light.";
    if (!sun) return false;
    state.type = 'directional';
    state.angularDiameterDeg = sun.angularDiameterDeg;
    for (let i = 0; i < 3; i++) {
      state.toLight[i] = sun.toLight[i];
      state.color[i] = sun.color[i];
      state.position[i] = 0;
    }
    return true;
  }
}
