import type { EntityId } from 'bitecs';
import {
  beginFrame,
  computeSunCameras,
  cullOccluders,
  emitSprites,
  type Flares,
  type FlareView,
  needsFrame,
  queuePasses,
  selectLights,
  submitPasses,
  submitSprites,
} from 'ecs-flare';
import { stamps, type ViewLight } from 'ecs-flare/internal';
import type { DepthReader, GuestDevice } from '../planning/device.js';
import { isLoadingImages } from '../planning/images.js';
import { type Drawable, type EngineCover, EngineDraws } from './engine-draws.js';
import type { HostOptions } from './host-options.js';
import { type HostView, HostViews } from './host-views.js';
import { areLightsInPicture } from './in-picture.js';
import { LightMirror } from './light-mirror.js';
import { OccluderMirror } from './occluder-mirror.js';
import { Reporter } from './reporter.js';
import type { Listed, SceneReader } from './scene-reader.js';

/** The steps that an adapter takes in its engine's frame. It runs each inside `attempt`. */
export class HostFrames<Node extends object, Camera, Drawn extends Drawable> {
  reader!: SceneReader<Node, Drawn>;
  /** How to give a view a depth texture in this engine, for the report of a missing one. */
  depthAdvice = '';
  /** Set by the adapter while the engine has an occluder that it cannot draw yet. */
  isWaiting = false;
  readonly reporter: Reporter;
  readonly lights: LightMirror<Node>;
  readonly occluders: OccluderMirror<Node, Drawn>;
  readonly views: HostViews<Camera>;
  readonly #draws: EngineDraws<Drawn>;
  readonly #clock: () => number;
  readonly #maxDraws: number;
  #seconds = Number.NaN;
  /** What the device last baked shapes for. */
  #baked: unknown[] = [];

  constructor(
    readonly core: Flares,
    readonly guest: GuestDevice,
    { view = {}, clock, maxEngineDraws = 256 }: HostOptions,
  ) {
    this.reporter = new Reporter((error) => guest.device.onError(error));
    this.views = new HostViews(core, view);
    this.lights = new LightMirror(core, guest.device, this.reporter);
    this.occluders = new OccluderMirror(core, guest, this.reporter);
    this.#draws = new EngineDraws(this.occluders.drawn);
    this.#clock = clock ?? ((): number => performance.now() / 1000);
    this.#maxDraws = maxEngineDraws;
  }

  /** The name of the object that an entity stands for. */
  nameOf(entity: EntityId): string | undefined {
    const node = this.lights.nodeOf(entity) ?? this.occluders.nodeOf(entity);
    return node && this.reader.nameOf(node);
  }

  /** Runs a step, and reports what it throws. Returns whether it went well. */
  attempt(step: () => void): boolean {
    try {
      step();
      return true;
    } catch (error) {
      this.reporter.caught('the flares are left out of this render', error);
      return false;
    }
  }

  /** Advances the clock and mirrors the lights. Call it once for each picture. */
  begin(): void {
    const now = this.#clock();
    beginFrame(this.core, now > this.#seconds ? now - this.#seconds : 0);
    this.#seconds = now;
    this.isWaiting = false;
    this.lights.update(this.reader);
    this.occluders.evict();
    this.views.evict();
  }

  /** Takes out the passes that would read a depth texture which the view lacks. */
  #dropBlindPasses({ frame }: FlareView): void {
    for (let i = frame.passCount - 1; i >= 0 && !frame.depthTexture; i--) {
      const pass = frame.passes[i];
      if (pass.kind !== 'screen' || !(pass.batch.method as DepthReader).needsDepthTexture) continue;
      const { method, lights, lanes, count } = pass.batch;
      const name = this.nameOf((lights[0] as ViewLight).entity);
      this.reporter.tell(
        `the method ${method.name} of "${name ?? 'a light'}" has no depth texture to read. ${this.depthAdvice}`,
      );
      for (let k = 0; k < count; k++) {
        const { result, sight } = lights[k] as ViewLight;
        result.gpuLanes &= ~(1 << lanes[k]);
        // With a second method the light goes by that one. Without, it must not shine through walls.
        if (sight.methods.length < 2) result.merge(0, frame.number);
      }
      frame.passes.splice(i, 1);
      frame.passCount--;
    }
  }

  /** Selects a view's lights. Returns true if what the engine culls from its picture can hide none of them. */
  aim(entry: HostView): boolean {
    const { view } = entry;
    const { layers, occluderNear, occluderFar } = this.views.overrides;
    entry.isStaged = false;
    selectLights(this.core, view);
    computeSunCameras(this.core, view);
    return (layers ?? occluderNear ?? occluderFar) === undefined && areLightsInPicture(view.frame);
  }

  /** After `aim`: mirrors what lies before the lights, and returns what the engine has to draw. No GPU is used. */
  gather({ view }: HostView, listed: Listed<Node> | null): EngineCover<Drawn>[] {
    this.occluders.update(this.reader, view, listed);
    cullOccluders(this.core, view);
    this.#draws.ration(view, this.#maxDraws);
    queuePasses(this.core, view);
    this.#dropBlindPasses(view);
    return this.#draws.list(view, !this.occluders.frontIsCounterClockwise);
  }

  /** Whether a view has anything for the GPU to do. */
  hasWork({ view, wasLit }: HostView): boolean {
    return wasLit || view.frame.lightCount > 0 || !this.#isBaked();
  }

  /** Runs the passes of a selected view. Call it inside the guest's `borrow`, after the covers are drawn. */
  measure(entry: HostView): void {
    entry.wasLit = entry.view.frame.lightCount > 0;
    this.occluders.masks.exchange();
    submitPasses(this.core, entry.view);
  }

  /** @internal Whether a selected view can be measured before the scene is drawn. */
  canMeasureAhead({ view: { frame } }: HostView, covers: readonly unknown[]): boolean {
    for (let i = 0; i < frame.passCount; i++) if (frame.passes[i].kind === 'screen') return false;
    return !covers.length;
  }

  /** Gets a measured view's sprites ready. Call it inside the guest's `borrow`. */
  stage(entry: HostView): void {
    const { device } = this.guest;
    const { frame } = entry.view;
    emitSprites(this.core, entry.view);
    device.stage(frame);
    entry.isStaged = true;
    if (!this.#isBaked()) this.#baked = [frame.sprites.flares, device.picturesVersion, device.epoch];
  }

  /** Draws a view's sprites into the bound target. Call it inside the guest's `borrow`. */
  draw(entry: HostView): void {
    if (!entry.isStaged) this.stage(entry);
    submitSprites(this.core, entry.view);
    entry.isStaged = false;
  }

  /** The core's `needsFrame`, and whether images, shaders or a light's turn are still to come. */
  needsFrame(entry: HostView): boolean {
    const { view } = entry;
    if (!view.settling.answer && view.settling.run !== view.selection.run) entry.changedRun = view.selection.run;
    const isWaiting = this.isWaiting || this.#draws.oldestTurn(view) < entry.changedRun;
    // Until the wait is over, the fades have not begun.
    if (isWaiting) for (const { camera } of view.selection.lights) camera.changedAt = ++stamps.last;
    return needsFrame(this.core, view) || isWaiting || isLoadingImages(this.guest.device) || !this.#isBaked();
  }

  #isBaked(): boolean {
    const { device } = this.guest;
    const [flares, pictures, epoch] = this.#baked;
    return (
      flares === this.core.emitters.flareTable.list() && pictures === device.picturesVersion && epoch === device.epoch
    );
  }
}
