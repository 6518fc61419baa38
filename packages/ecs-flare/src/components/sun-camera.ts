import type { EntityId, World } from 'bitecs';
import { SUN_CAMERA } from '../geometry/frustum.js';
import type { FlareView } from '../views/view.js';
import { observe, onAdd, onGet, onRemove, onSet } from './bitecs.js';
import { createLists } from './columns.js';
import { createComponent, type FlareComponent } from './table.js';

/**
 * The columns of `SunCamera`, by entity: what was computed for the view that was measured last. Only read them.
 * `getSunCamera` gives the matrices too.
 */
export interface SunCameraComponent extends FlareComponent {
  /** As in `SunCamera`. NaN for a light that the view did not measure, whose other columns then mean nothing. */
  readonly fovDeg: readonly number[];
  /** The eye's x, y, z, in world units. */
  readonly position: readonly ArrayLike<number>[];
  /** The unit vector from there to the light. */
  readonly forward: readonly ArrayLike<number>[];
}

/** The `SunCamera` components of one world. */
export class SunCameraStore {
  readonly component: SunCameraComponent;
  readonly #fovDeg = [NaN];
  readonly #position = createLists<Float64Array>();
  readonly #forward = createLists<Float64Array>();
  /** The entities whose columns are filled are the first `#count`. */
  readonly #shown: EntityId[] = [];
  #count = 0;
  /** The tick at which the cameras in the columns were computed. No two views share one. */
  #publishedAt = -1;
  /** Each ends one observer. */
  stops: (() => void)[] = [];

  constructor(
    readonly world: World,
    readonly isLight: (entity: EntityId) => boolean,
  ) {
    const columns = { fovDeg: this.#fovDeg, position: this.#position, forward: this.#forward };
    this.component = createComponent('SunCamera', columns);
    this.observe();
  }

  /** Starts to follow the world: once, and again after bitecs's `resetWorld`. */
  observe(): void {
    const { world, component, isLight } = this;
    const forget = (entity: EntityId): void => {
      this.#fovDeg[entity] = NaN;
      this.#publishedAt = -1;
    };
    this.stops = [
      observe(world, onAdd(component), forget),
      observe(world, onRemove(component), forget),
      observe(world, onGet(component), (entity) => this.#read(entity)),
      // An instance of a light inherits this component before its LightSource, and is let be.
      observe(world, onSet(component), (entity) => {
        if (isLight(entity)) throw new Error('ecs-flare: SunCamera is computed in each frame. Set the LightSource.');
      }),
    ];
  }

  #read(entity: EntityId): object | undefined {
    const fovDeg = this.#fovDeg[entity];
    return fovDeg >= 0
      ? { fovDeg, position: [...this.#position[entity]], forward: [...this.#forward[entity]] }
      : undefined;
  }

  /** @internal Fills the columns from the sun cameras that a view has just computed. */
  publish({ frame, selection, sunCameras }: Pick<FlareView, 'frame' | 'selection' | 'sunCameras'>): void {
    const { records, eyes, forwards, computedAt } = sunCameras;
    if (computedAt === this.#publishedAt) return;
    this.#publishedAt = computedAt;
    for (let i = 0; i < this.#count; i++) this.#fovDeg[this.#shown[i]] = NaN;
    this.#count = frame.lightCount;
    for (let i = 0; i < this.#count; i++) {
      const { entity, slot } = selection.lights[i];
      this.#shown[i] = entity;
      this.#fovDeg[entity] = (records[slot * SUN_CAMERA.stride + SUN_CAMERA.fov] * 180) / Math.PI;
      this.#position[entity] = eyes[slot];
      this.#forward[entity] = forwards[slot];
    }
  }
}
