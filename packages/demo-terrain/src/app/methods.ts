import { depthPcf, occlusionQuery, readback, readbackAsync } from '@ecs-flare/renderer';
import { addEntity } from 'bitecs';
import {
  addLightSource,
  type Flares,
  type FlareView,
  getLightSource,
  type OcclusionMethod,
  rayCast,
  readVisibility,
  setLightSource,
  textureMask,
} from 'ecs-flare';
import type GUI from 'lil-gui';

/** Each method by name. `showProbes` is for the occlusion query. */
export const createMethods = (showProbes: boolean): Record<string, OcclusionMethod> => ({
  'texture-mask': textureMask(),
  'occlusion-query': occlusionQuery({ showProbes }),
  'depth-pcf': depthPcf(),
  readback: readback(),
  'readback-async': readbackAsync(),
  'ray-cast': rayCast(),
});

/** The blocking readback would slow each frame, so the comparison runs it only this often. */
const READBACK_PERIOD = 20;

/** Measures twins of one light with every method, and shows each one's value and lag in the panel. */
export class Comparison {
  readonly #flares: Flares;
  readonly #light: number;
  readonly #folder: GUI;
  readonly #twins: Map<string, number>;
  readonly #shown: Record<string, string> = {};
  #frame = 0;

  constructor(flares: Flares, light: number, gui: GUI) {
    this.#flares = flares;
    this.#light = light;
    this.#folder = gui.addFolder('Each method: value, lag').close();
    this.#twins = new Map(
      Object.keys(createMethods(false)).map((name) => {
        const twin = addEntity(flares.world);
        addLightSource(flares, twin);
        this.#shown[name] = '–';
        this.#folder.add(this.#shown, name).disable().listen();
        return [name, twin];
      }),
    );
  }

  /** Puts the twins where the light is. They rest while the folder is closed. */
  follow(methods: Record<string, OcclusionMethod>, showProbes: boolean): void {
    const source = getLightSource(this.#flares, this.#light);
    const isOpen = !this.#folder._closed && !this.#folder.parent._closed;
    this.#frame++;
    for (const [name, twin] of this.#twins) {
      const isDue = name !== 'readback' || this.#frame % READBACK_PERIOD === 1;
      const alwaysMeasure = (isOpen && isDue) || (showProbes && name === 'occlusion-query');
      setLightSource(this.#flares, twin, { ...source, method: methods[name], alwaysMeasure });
    }
  }

  /** Reads the twins, after the view was measured. */
  read(view: FlareView): void {
    for (const [name, twin] of this.#twins) {
      const reading = readVisibility(this.#flares, twin, view);
      if (reading) this.#shown[name] = `${reading.value.toFixed(3)}, lag ${reading.lagFrames}`;
      else if (getLightSource(this.#flares, twin).alwaysMeasure) this.#shown[name] = '–';
    }
  }
}
