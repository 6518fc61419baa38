import type { ArrayCamera, Camera, Object3D, Scene } from 'three';
import type { Adapter } from '../adapter/adapter.js';
import type { EyePass } from '../adapter/eye-pass.js';
import type { DrawingDevice } from '../planning/device.js';
import type { DrawnObject } from './drawn-object.js';
import { type Destination, type RenderGroup, RenderGroups } from './render-groups.js';
import type { ThreeReader } from './scene-reader.js';
import { fogOf, readCamera } from './view-state.js';

/** The adapter of either of three's renderers. */
export type ThreeAdapter = Adapter<Object3D, Camera, DrawnObject, DrawingDevice>;

/** One eye of a camera, and its pass. */
export interface Eye {
  camera: Camera;
  pass: EyePass<Object3D, DrawnObject>;
  /** Its place among the eyes of an `ArrayCamera`; -1 for a camera that is its own eye. */
  index: number;
}

/** Tells an eye's pass what it draws into. */
export type Describe = (eye: Eye) => void;

/** What a renderer says of a render of the scene that is beginning. */
export interface SceneRender extends Destination {
  camera: Camera;
  isHeadset: boolean;
  /** True if it writes something else than the scene's colour, such as normals. */
  replacesOutput: boolean;
}

/** Our part in one render. */
export interface Plan {
  /** Null for a render that only measures for a later `draw`. */
  group: RenderGroup | null;
  eyes: Eye[];
  /** Whether it is the one of its group that gets the flares. */
  draws: boolean;
  /** Whether three's own list of what it draws holds all that can hide the lights. */
  canUseList: boolean;
}

/** A render that has begun and not ended. */
interface Nested {
  camera: Camera;
  target: Destination['target'];
  isChosen: boolean;
  plan: Plan | null;
}

/** Decides which renders of one scene measure and draw what, under either of three's renderers. */
export class RenderPlanner {
  readonly groups = new RenderGroups();
  readonly #fog: ReturnType<typeof fogOf>;
  /** Outermost first. */
  readonly #nested: Nested[] = [];
  /** The layers that the last chosen camera has rendered since `planDraw`; null if none has. */
  #layersToDraw: number | null = null;
  /** The cameras whose last `draw` had a method that reads the scene, and the layers that it had. */
  readonly #readers = new WeakMap<Camera, number>();
  /** The eyes that a render of this task has measured for a camera's next `draw`. */
  readonly #measured = new Map<Camera, Eye[]>();
  #awaitsTaskEnd = false;

  /** `onTaskEnd` is called after each task in which the scene was rendered or the flares were drawn. */
  constructor(
    readonly adapter: ThreeAdapter,
    readonly reader: ThreeReader,
    readonly scene: Scene,
    readonly onTaskEnd?: () => void,
  ) {
    this.#fog = fogOf(scene);
  }

  #watchTask(): void {
    if (this.#awaitsTaskEnd) return;
    this.#awaitsTaskEnd = true;
    queueMicrotask(() => {
      this.#awaitsTaskEnd = false;
      // A render that the game's code has thrown out of never ends.
      this.#nested.length = 0;
      this.#measured.clear();
      this.groups.endFrame();
      this.onTaskEnd?.();
    });
  }

  #isChosen({ camera, target, isHeadset, replacesOutput }: SceneRender): boolean {
    const { adapter } = this;
    const outer = this.#nested.filter(({ isChosen }) => isChosen).pop();
    // A flare is in the lens, so a reflection has none unless the game has named its camera.
    if (outer && outer.camera !== camera) return false;
    if (!isHeadset && !adapter.cameras.includes(camera)) {
      if (adapter.enabled && adapter.placement !== 'manual') adapter.cameras.noteMiss(camera, !target);
      return false;
    }
    if (this.scene.overrideMaterial) return false;
    const isInsideOwn = outer?.camera === camera && outer.target !== target;
    return adapter.placement === 'scene' || !(replacesOutput || isInsideOwn);
  }

  /** Call it when a render of the scene begins. Returns our part in it, with its lights selected, or null for none. */
  begin(render: SceneRender, describe: Describe): Plan | null {
    const { adapter } = this;
    const { camera, target } = render;
    this.#watchTask();
    const nested: Nested = { camera, target, isChosen: this.#isChosen(render), plan: null };
    this.#nested.push(nested);
    if (!nested.isChosen) return null;
    this.#layersToDraw = (adapter.cameras.last === camera ? (this.#layersToDraw ?? 0) : 0) | camera.layers.mask;
    adapter.cameras.noteRender(camera, render.isHeadset ? (camera as ArrayCamera).cameras : target ? undefined : []);
    if (adapter.placement === 'manual') {
      nested.plan = this.#planMeasurement(camera, describe);
      return nested.plan;
    }

    const group = this.groups.add(camera, render, adapter.enabled);
    const draws = group.renders === group.expectedRenders;
    nested.plan = { group, eyes: [], draws, canUseList: true };
    const isLeftOut = !adapter.enabled || (group.isStep && adapter.placement === 'auto');
    if (isLeftOut || !(group.renders === 1 || draws)) return nested.plan;
    // A group is measured in its first render and drawn in its last. The frame before tells which that is.
    if (group.renders === 1) this.#update(camera, this.groups.perFrame);
    const eyes = this.#eyesOf(camera, describe);
    if (group.renders === 1) nested.plan.canUseList = this.#select(eyes, group.laterLayers);
    nested.plan.eyes = eyes;
    return nested.plan;
  }

  /** By the time of `draw`, a composer may have written over the scene's depth and colour. What reads those cannot wait. */
  #planMeasurement(camera: Camera, describe: Describe): Plan | null {
    const layers = this.#readers.get(camera) ?? (this.adapter.device.highlights && 0);
    if (layers === undefined || !this.adapter.enabled || this.#measured.has(camera)) return null;
    this.#update(camera, 1);
    const eyes = this.#eyesOf(camera, describe);
    this.#measured.set(camera, eyes);
    return { group: null, eyes, draws: false, canUseList: this.#select(eyes, layers) };
  }

  /** Whether the innermost render under way is one of a chosen camera. */
  get isInChosenRender(): boolean {
    return !!this.#nested.at(-1)?.isChosen;
  }

  /** Call it when a render of the scene ends. Returns what `begin` did. */
  end(camera: Camera): Plan | null {
    const index = this.#nested.map((nested) => nested.camera).lastIndexOf(camera);
    const plan = index < 0 ? null : this.#nested.splice(index)[0].plan;
    if (plan?.group?.state === 'rendering') plan.group.state = 'open';
    return plan;
  }

  /** Whether a render has drawn a camera's flares in the frame that is under way. */
  hasDrawn(camera: Camera): boolean {
    return this.groups.inFrame.some(
      (group) => group.camera === camera && !group.isStep && group.renders >= group.expectedRenders,
    );
  }

  /** Outside any render: a camera's eyes for `draw`, with their passes queued or measured. */
  planDraw(camera: Camera, describe: Describe): Eye[] {
    const layers = camera === this.adapter.cameras.last ? this.#layersToDraw : null;
    this.#layersToDraw = null;
    this.#watchTask();
    const measured = this.#measured.get(camera);
    this.#measured.delete(camera);
    for (const eye of measured ?? []) describe(eye);
    const eyes = measured ?? this.#queueEyes(camera, layers, describe);
    if (eyes.some(({ pass }) => pass.readsScene)) this.#readers.set(camera, layers ?? 0);
    else this.#readers.delete(camera);
    return eyes;
  }

  /** `layers` are those that the camera has just rendered. Null says that it has not, so matrices may be stale. */
  #queueEyes(camera: Camera, layers: number | null, describe: Describe): Eye[] {
    if (layers === null) {
      for (const root of this.reader.roots) root.updateMatrixWorld();
      if (!(camera as ArrayCamera).cameras) camera.updateMatrixWorld();
    }
    this.#update(camera, 1);
    const eyes = this.#eyesOf(camera, describe);
    this.#select(eyes, layers ?? 0);
    for (const { pass } of eyes) pass.queue(null);
    return eyes;
  }

  /** Outside any render: queues the pass of a camera, or of its first eye, for a rehearsal. */
  planRehearsal(camera: Camera, describe: Describe): Eye['pass'] {
    camera.updateMatrixWorld();
    return this.#queueEyes((camera as ArrayCamera).cameras?.[0] ?? camera, null, describe)[0].pass;
  }

  #update(camera: Camera, updatesPerFrame: number): void {
    const { adapter, reader } = this;
    reader.eye = (camera as ArrayCamera).cameras?.[0] ?? camera;
    reader.findStandIns((standIn) => adapter.sync.lights.follow(standIn));
    adapter.update(updatesPerFrame);
  }

  #eyesOf(camera: Camera, describe: Describe): Eye[] {
    const { cameras } = camera as Partial<ArrayCamera>;
    return (cameras ?? [camera]).map((each, index) => {
      const eye = {
        camera: each,
        pass: this.adapter.passes.use(each),
        index: cameras ? index : -1,
      };
      describe(eye);
      return eye;
    });
  }

  /** Selects each eye's lights, on its own layers and some more. Returns `Plan.canUseList`. */
  #select(eyes: Eye[], moreLayers: number): boolean {
    const hasOtherScenes = this.reader.roots.length > 1;
    let canUseList = !hasOtherScenes;
    for (const { camera, pass, index } of eyes) {
      // Each eye of a headset has a layer of its own, which the other must not get.
      const layers = camera.layers.mask | (index < 0 ? moreLayers : moreLayers & ~0b110);
      pass.configure(readCamera(camera, hasOtherScenes));
      pass.configure({ layers, fog: this.scene.fog && this.#fog });
      pass.select(camera.matrixWorldInverse.elements, camera.projectionMatrix.elements);
      canUseList &&= pass.isWithinPicture && layers === camera.layers.mask;
    }
    return canUseList;
  }
}
