import { setCamera } from 'ecs-flare';
import type { ArrayCamera, Camera, Object3D, Scene } from 'three';
import type { Covers } from '../hosts/engine-draws.js';
import type { Host } from '../hosts/host.js';
import type { HostView } from '../hosts/host-views.js';
import type { Listed } from '../hosts/scene-reader.js';
import { UnusedCameras } from '../hosts/unused-cameras.js';
import type { DrawingDevice } from '../planning/device.js';
import type { DrawnObject } from './drawn-object.js';
import { type Destination, Picture, Pictures } from './pictures.js';
import type { ThreeReader } from './scene-reader.js';
import { visitStandIns } from './stand-ins.js';
import { fogOf, readCamera } from './view-state.js';

/** What one eye is to do at its turn in a render. */
export interface Turn {
  eye: Camera;
  entry: HostView;
  /** Null if it is measured already. */
  covers: Covers<DrawnObject> | null;
  /** Whether three's own list will hold all that can hide its lights. */
  isListed: boolean;
}

/** Our part in one render. */
export interface Plan {
  picture: Picture;
  turns: Turn[];
  /** Whether it is the one of its picture that gets the flares. */
  draws: boolean;
}

/** Tells a view what it draws into. `isOneOfMany` is true for an eye of an `ArrayCamera`. */
export type Aim = (entry: HostView, eye: Camera, isOneOfMany: boolean) => void;

/** Decides which renders of one scene measure and draw what, under either of three's renderers. */
export class Turns {
  readonly pictures = new Pictures();
  readonly #unused: UnusedCameras;
  readonly #fog: ReturnType<typeof fogOf>;
  /** By how deeply it is nested, the camera of each render that is under way, if it gets flares. */
  readonly #under: (Camera | null)[] = [];
  #standInsSeen = 0;

  constructor(
    readonly host: Host<Object3D, Camera, DrawnObject, DrawingDevice>,
    readonly reader: ThreeReader,
    readonly scene: Scene,
  ) {
    this.#fog = fogOf(scene);
    this.#unused = new UnusedCameras(
      host.frames.reporter,
      'An effect such as StereoEffect has cameras of its own: pass a function that picks them.',
    );
    host.frames.reader = reader;
  }

  /** Whether a render, inside `depth` others, is one that gets flares. */
  isChosen(camera: Camera, depth: number, isHeadset: boolean, isToScreen: boolean): boolean {
    const { host } = this;
    // A flare is in the lens, so a mirror's picture has none unless the game has named that camera.
    const outer = depth ? this.#under[depth - 1] : null;
    const isMirror = outer && outer !== camera && !host.hasNamedCameras;
    const isChosen = !isMirror && (isHeadset || host.accepts(camera));
    this.#under[depth] = isChosen ? camera : outer;
    if (isChosen) this.#unused.hit();
    else if (host.hasNamedCameras && host.enabled) this.#unused.miss(isToScreen);
    return isChosen && !this.scene.overrideMaterial;
  }

  #select(eye: Camera, picture: Picture, isOneOfMany: boolean, aim: Aim): Turn {
    const { frames } = this.host;
    const entry = frames.views.use(eye);
    aim(entry, eye, isOneOfMany);
    if (picture.isMeasured) return { eye, entry, covers: null, isListed: true };
    const layers = eye.layers.mask | picture.laterLayers | (isOneOfMany ? 0 : picture.seenLayers);
    frames.views.configure(entry, readCamera(eye, this.reader.roots.length > 1));
    frames.views.configure(entry, { layers, fog: this.scene.fog && this.#fog });
    setCamera(entry.view, eye.matrixWorldInverse.elements, eye.projectionMatrix.elements);
    const isListed = frames.aim(entry) && layers === eye.layers.mask && this.reader.roots.length < 2;
    return { eye, entry, covers: [], isListed };
  }

  #selectAll(camera: Camera, picture: Picture, aim: Aim): Turn[] {
    const { frames } = this.host;
    const eyes = (camera as ArrayCamera).cameras ?? [camera];
    if (!picture.isMeasured && eyes.length) {
      this.reader.eye = eyes[0];
      this.#standInsSeen = visitStandIns(this.#standInsSeen, (standIn) => frames.lights.follow(standIn));
      frames.begin();
      frames.occluders.matchesOriginal = this.reader.hasLensflares;
    }
    return eyes.map((eye) => this.#select(eye, picture, eye !== camera, aim));
  }

  /** Selects the view of a camera, or of its first eye, outside any render. */
  planAhead(camera: Camera, aim: Aim): HostView {
    for (const root of [...this.reader.roots, camera]) root.updateMatrixWorld();
    const [{ entry }] = this.#selectAll((camera as ArrayCamera).cameras?.[0] ?? camera, new Picture(), aim);
    this.host.frames.gather(entry, null);
    return entry;
  }

  /** Counts a chosen render, and selects the lights of its eyes. */
  plan(camera: Camera, destination: Destination, aim: Aim): Plan {
    const { host } = this;
    const picture = this.pictures.add(camera, destination, host.enabled);
    const plan: Plan = { picture, turns: [], draws: !picture.isDrawn && picture.renders >= picture.expected };
    if (!host.enabled || (picture.isMeasured && !plan.draws)) return plan;
    host.frames.attempt(() => {
      plan.turns = this.#selectAll(camera, picture, aim);
    });
    picture.isMeasured = true;
    picture.isDrawn = plan.draws;
    return plan;
  }

  /** Finds each turn's occluders, and does what can be done ahead. If that fails, the plan has no turns left. */
  start(plan: Plan, listed: Listed<Object3D> | null): void {
    const { host } = this;
    const start = (): void => {
      for (const turn of plan.turns)
        turn.covers &&= host.start(turn.entry, host.frames.gather(turn.entry, turn.isListed ? listed : null));
    };
    if (!host.frames.attempt(start)) plan.turns = [];
  }
}
