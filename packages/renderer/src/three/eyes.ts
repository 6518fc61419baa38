import { type ArrayCamera, type Camera, type Object3D, PerspectiveCamera, type RenderTarget, type Scene } from 'three';
import type { Adapter } from '../adapter/adapter.js';
import { type Debt as AnyDebt, type Place as AnyPlace, type CameraState, layersOf } from '../adapter/debts.js';
import type { EyePass } from '../adapter/eye-pass.js';
import { NO_EYE, readEye } from '../adapter/stereo.js';
import type { DrawingDevice } from '../planning/device.js';
import type { DrawnObject } from './drawn-object.js';
import type { ThreeReader } from './scene-reader.js';
import { fogOf, readCamera } from './view-state.js';

/** The adapter of either of three's renderers. */
export type ThreeAdapter = Adapter<Object3D, Camera, DrawnObject, DrawingDevice>;

/** A debt of a three.js camera. */
export type Debt = AnyDebt<Camera, RenderTarget>;

/** A place in a three.js target, or on the screen. */
export type Place = AnyPlace<RenderTarget>;

/** One eye of a camera, and its pass. */
export interface Eye {
  camera: Camera;
  pass: EyePass<Object3D, DrawnObject>;
  /** Its place among the eyes of an `ArrayCamera`; -1 for a camera that is its own eye. */
  index: number;
}

/** A camera's eyes, with their lights selected. */
export interface Selection {
  eyes: Eye[];
  /** Whether three's own list of what it draws holds all that can hide the lights. */
  canUseList: boolean;
}

/** The selection of a render that measures nothing. */
export const NO_EYES: Selection = { eyes: [], canUseList: true };

/** Each eye of a headset has a layer of its own, which the other must not get. */
const EYE_LAYERS = 0b110;

/** Two cameras of an `ArrayCamera` that are further apart than this many view units are two players, and not one's eyes. */
const MOST_EYE_DISTANCE = 0.1;

/** Starts the frame of each camera's eyes in one scene. */
export class Eyes {
  readonly #fog: ReturnType<typeof fogOf>;
  /** The cameras that have been measured since one was measured again, which is a frame, and how many the last frame had. */
  readonly #inFrame = new Set<number>();
  #inLastFrame = 1;

  constructor(
    readonly adapter: ThreeAdapter,
    readonly reader: ThreeReader,
    readonly scene: Scene,
  ) {
    this.#fog = fogOf(scene);
  }

  /** The scene's own camera, or a usual one, for a rehearsal before any render. */
  guessCamera(): Camera {
    return (this.scene.getObjectByProperty('isCamera', true) as Camera | undefined) ?? new PerspectiveCamera();
  }

  /** Follows each `Lensflare` that is new. The default placement depends on them. */
  findStandIns(): void {
    this.reader.findStandIns((standIn) => this.adapter.sync.lights.follow(standIn));
  }

  /** For a camera that has not just rendered the scene. */
  updateScene(camera: Camera): void {
    this.findStandIns();
    for (const root of this.reader.roots) root.updateMatrixWorld();
    if (!(camera as ArrayCamera).cameras) camera.updateMatrixWorld();
  }

  #countCamera({ id }: Camera): number {
    if (this.#inFrame.has(id)) {
      this.#inLastFrame = this.#inFrame.size;
      this.#inFrame.clear();
    }
    return Math.max(this.#inFrame.add(id).size, this.#inLastFrame);
  }

  /** Syncs the lights, and selects those that some renders show. `aim` tells each eye's pass what it draws into. */
  select(camera: Camera, renders: readonly CameraState[], aim: (eye: Eye) => void): Selection {
    const { adapter, reader } = this;
    const { cameras } = camera as Partial<ArrayCamera>;
    reader.eye = cameras?.[0] ?? camera;
    adapter.update(this.#countCamera(camera));
    const hasOtherScenes = reader.roots.length > 1;
    const layers = layersOf(renders);
    let canUseList = !hasOtherScenes && renders.every(({ layers }) => layers === camera.layers.mask);
    const eyes = (cameras ?? [camera]).map((each, index) => {
      const pass = adapter.passes.use(each);
      const eye = { camera: each, pass, index: cameras ? index : -1 };
      const own = readCamera(each, hasOtherScenes);
      const others = cameras ? [] : renders;
      const occluderNear = Math.min(own.occluderNear, ...others.map(({ near }) => near));
      const occluderFar = Math.max(own.occluderFar, ...others.map(({ far }) => far));
      aim(eye);
      pass.configure({ tile: own.tile, occluderNear, occluderFar, fog: this.scene.fog && this.#fog });
      pass.configure({ layers: cameras ? each.layers.mask | (layers & ~EYE_LAYERS) : layers });
      if (cameras) {
        const other = cameras.length > 1 && cameras[1 - index];
        pass.configure(
          other ? readEye(each.matrixWorldInverse.elements, other.matrixWorld.elements, -1, MOST_EYE_DISTANCE) : NO_EYE,
        );
      }
      pass.select(each.matrixWorldInverse.elements, each.projectionMatrix.elements);
      canUseList &&= pass.isWithinPicture && occluderNear === own.occluderNear && occluderFar === own.occluderFar;
      return eye;
    });
    return { eyes, canUseList };
  }
}
