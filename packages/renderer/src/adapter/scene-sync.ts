import type { EntityId } from 'bitecs';
import { beginFrame, type Flares } from 'ecs-flare';
import type { CompiledFlare } from 'ecs-flare/internal';
import type { SharedDevice } from '../planning/device.js';
import { loadImages } from '../planning/images.js';
import type { ModelsMaker } from './lamps/models.js';
import { LightSync } from './light-sync.js';
import { OccluderSync } from './occluder-sync.js';
import { Reporter } from './reporter.js';
import type { SceneReader } from './scene-reader.js';

/** Keeps a world's clock, lights and occluders in step with an engine's scene. */
export class SceneSync<Node extends object, Drawn> {
  readonly reporter: Reporter;
  readonly lights: LightSync<Node>;
  readonly occluders: OccluderSync<Node, Drawn>;
  #seconds = NaN;
  /** The flares, the version of the device's images and its epoch, when it last baked shapes. */
  #baked: { flares: object; images: number; epoch: number } | undefined;

  constructor(
    readonly core: Flares,
    readonly shared: SharedDevice,
    readonly reader: SceneReader<Node, Drawn> & ModelsMaker<Node>,
    onProblem: Reporter['onProblem'],
    readonly clock = (): number => performance.now() / 1000,
  ) {
    this.reporter = new Reporter((error) => shared.device.onError(error), onProblem);
    this.lights = new LightSync(core, shared, reader, this.reporter);
    this.occluders = new OccluderSync(core, shared, this.reporter, this.lights);
  }

  /** The name of the object that an entity stands for. */
  nameOf(entity: EntityId): string | undefined {
    const node = this.lights.owners.of(entity)?.node ?? this.occluders.nodeOf(entity);
    return node && this.reader.nameOf(node);
  }

  /** Advances the clock and syncs the lights. `updatesPerFrame` is how often the game's frame comes here. */
  update(updatesPerFrame: number): void {
    const now = this.clock();
    beginFrame(this.core, now > this.#seconds ? now - this.#seconds : 0);
    this.#seconds = now;
    this.lights.update(updatesPerFrame);
    const { device } = this.shared;
    if (device.highlights && !this.#baked) void loadImages(device, device.highlights.flare as CompiledFlare);
    this.occluders.evict();
  }

  /** Whether the device has the shapes of all the world's flares. */
  get isBaked(): boolean {
    const { images, epoch } = this.shared.device;
    const baked = this.#baked;
    return (
      baked?.flares === this.core.emitters.flareTable.list() && baked.images === images.version && baked.epoch === epoch
    );
  }

  /** Call it when the device has staged a view, which bakes them. */
  noteBaked(): void {
    const { images, epoch } = this.shared.device;
    if (!this.isBaked) this.#baked = { flares: this.core.emitters.flareTable.list(), images: images.version, epoch };
  }
}
