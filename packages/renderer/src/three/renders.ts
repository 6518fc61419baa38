import { setCamera } from 'ecs-flare';
import {
  type ArrayCamera,
  type Camera,
  type Layers,
  type Object3D,
  type Scene,
  Vector4,
  type WebGLRenderer,
} from 'three';
import type { EngineCover } from '../hosts/engine-draws.js';
import type { HostView } from '../hosts/host-views.js';
import type { Listed } from '../hosts/scene-reader.js';
import { UnusedCameras } from '../hosts/unused-cameras.js';
import type { DrawCovers, WebGL2Host } from '../webgl2-host/webgl2-host.js';
import { type DrawnObject, drawCovers } from './draw-covers.js';
import { Picture, Pictures } from './pictures.js';
import { objectsOf, type RenderList, standInFor, takeTurn, whenSorted } from './render-list.js';
import type { ThreeReader } from './scene-reader.js';
import { visitStandIns } from './stand-ins.js';
import { fogOf, readCamera, readTarget, readViewport } from './view-state.js';

/** What one eye is to do at its turn in a render. */
interface Turn {
  eye: Camera;
  entry: HostView;
  /** Null if it is measured already. */
  covers: readonly EngineCover<DrawnObject>[] | null;
  /** Whether three's own list will hold all that can hide its lights. */
  isListed: boolean;
}

/** Takes part in each render of one scene. */
export class Renders {
  readonly pictures: Pictures;
  readonly #unused: UnusedCameras;
  readonly #fog: ReturnType<typeof fogOf>;
  /** By how deeply it is nested, the camera of each render that is under way, if it gets flares. */
  readonly #under: (Camera | null)[] = [];
  readonly #viewport = new Vector4();
  #standInsSeen = 0;

  constructor(
    readonly host: WebGL2Host<Object3D, Camera, DrawnObject>,
    readonly reader: ThreeReader,
    readonly renderer: WebGLRenderer,
    readonly scene: Scene,
    readonly renderOrder: number,
  ) {
    this.pictures = new Pictures(renderer);
    this.#fog = fogOf(scene);
    this.#unused = new UnusedCameras(
      host.frames.reporter,
      'An effect such as StereoEffect has cameras of its own: pass a function that picks them.',
    );
  }

  /** Whether a render is one that gets flares. */
  #isChosen(camera: Camera, depth: number): boolean {
    const { host, renderer } = this;
    const isHeadset = renderer.xr.isPresenting && camera === renderer.xr.getCamera();
    // A flare is in the lens, so a mirror's picture has none unless the game has named that camera.
    const outer = depth ? this.#under[depth - 1] : null;
    const isMirror = outer && outer !== camera && !host.hasNamedCameras;
    const isChosen = !isMirror && (isHeadset || host.accepts(camera));
    this.#under[depth] = isChosen ? camera : outer;
    if (isChosen) this.#unused.hit();
    else if (host.hasNamedCameras && host.enabled) this.#unused.miss(!renderer.getRenderTarget());
    return isChosen && !this.scene.overrideMaterial;
  }

  #aim(entry: HostView, eye: Camera, viewport = readViewport(this.renderer, this.#viewport)): void {
    const { views } = this.host.frames;
    views.configure(entry, readTarget(this.renderer, eye));
    views.configure(entry, { viewport: viewport.toArray() });
  }

  #select(eye: Camera, picture: Picture, isOneOfMany: boolean): Turn {
    const { frames } = this.host;
    const entry = frames.views.use(eye);
    this.#aim(entry, eye, isOneOfMany ? eye.viewport : undefined);
    if (picture.isMeasured) return { eye, entry, covers: null, isListed: true };
    const layers = eye.layers.mask | picture.laterLayers | (isOneOfMany ? 0 : picture.seenLayers);
    frames.views.configure(entry, readCamera(eye, this.reader.roots.length > 1));
    frames.views.configure(entry, { layers, fog: this.scene.fog && this.#fog });
    setCamera(entry.view, eye.matrixWorldInverse.elements, eye.projectionMatrix.elements);
    const isListed = frames.aim(entry) && layers === eye.layers.mask && this.reader.roots.length < 2;
    return { eye, entry, covers: [], isListed };
  }

  #plan(camera: Camera, picture: Picture): Turn[] {
    const { frames } = this.host;
    const eyes = (camera as ArrayCamera).cameras ?? [camera];
    if (!picture.isMeasured && eyes.length) {
      this.reader.eye = eyes[0];
      this.#standInsSeen = visitStandIns(this.#standInsSeen, (standIn) => frames.lights.follow(standIn));
      frames.begin();
      frames.occluders.matchesOriginal = this.reader.hasLensflares;
    }
    return eyes.map((eye) => this.#select(eye, picture, eye !== camera));
  }

  /** Selects the view of a camera, or of its first eye, outside any render. */
  planAhead(camera: Camera): HostView {
    for (const root of [...this.reader.roots, camera]) root.updateMatrixWorld();
    const [{ entry }] = this.#plan((camera as ArrayCamera).cameras?.[0] ?? camera, new Picture());
    this.host.frames.gather(entry, null);
    return entry;
  }

  /** Finds each turn's occluders and does what can be done ahead. Returns the turns, or none if that failed. */
  #start(turns: Turn[], listed: Listed<Object3D> | null): Turn[] {
    const { host } = this;
    const start = (): void => {
      for (const turn of turns) turn.covers &&= host.start(turn.entry, host.frames.gather(turn.entry, listed));
    };
    return host.frames.attempt(start) ? turns : [];
  }

  #takeTurn({ eye, entry, covers }: Turn, list: RenderList, draws: boolean): void {
    const { host, renderer, scene } = this;
    if (!entry.view.frame.lightCount) return;
    this.#aim(entry, eye);
    // three gives a camera its reversed projection at the first draw.
    if (covers) setCamera(entry.view, eye.matrixWorldInverse.elements, eye.projectionMatrix.elements);
    const drawInto: DrawCovers<DrawnObject> = (all, framebuffer) => {
      const viewport = readViewport(renderer, this.#viewport);
      const scissor = host.guest.scissor;
      drawCovers({ renderer, scene, eye, list, viewport, scissor, reporter: host.frames.reporter }, all, framebuffer);
    };
    host.finish(entry, covers, drawInto, draws);
  }

  /** Call it when a render has its list, and has yet to fill it. */
  join(camera: Camera, list: RenderList, depth: number): void {
    const { host, renderer, scene } = this;
    if (!this.#isChosen(camera, depth)) return;
    const picture = this.pictures.add(scene, camera, host.enabled);
    const draws = !picture.isDrawn && picture.renders >= picture.expected;
    let turns: Turn[] = [];
    if (host.enabled && (draws || !picture.isMeasured)) {
      host.frames.attempt(() => {
        turns = this.#plan(camera, picture);
      });
      picture.isMeasured = true;
      picture.isDrawn = draws;
    }
    // For a light at the picture's edge, three must be made to upload the occluders that it is about to cull.
    const isListed = turns.every((turn) => turn.isListed);
    if (!isListed) turns = this.#start(turns, null);
    const drawn = new Set(
      turns.flatMap(({ covers }) => covers?.flatMap(({ items }) => items.map(({ object }) => object)) ?? []),
    );
    const own = scene.children.length;
    for (const object of drawn) scene.children.push(standInFor(object));
    whenSorted(renderer, list, () => {
      scene.children.splice(own, drawn.size);
      if (isListed) turns = this.#start(turns, objectsOf(list));
      takeTurn(list, this.renderOrder, (layers: Layers) => {
        picture.isRendering = false;
        const turn = turns.find(({ eye }) => eye.layers === layers);
        if (turn) host.frames.attempt(() => this.#takeTurn(turn, list, draws));
      });
    });
  }
}
