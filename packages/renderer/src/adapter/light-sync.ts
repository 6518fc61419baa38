import type { EntityId } from 'bitecs';
import type { Flares } from 'ecs-flare';
import type { DrawingDevice } from '../planning/device.js';
import { loadImages } from '../planning/images.js';
import { type HostFlareOptions, LightEntity, resetLightState } from './light-entity.js';
import type { Reporter } from './reporter.js';
import { isShown, type SceneReader } from './scene-reader.js';

/** A node that has a flare, or may bring its own. */
interface Source<Node extends object> {
  /** The node itself is held only while it shines, so that a mark dies with its node. */
  readonly ref: WeakRef<Node>;
  node: Node | null;
  options: HostFlareOptions | null;
  light: LightEntity | null;
  /** For how many updates in a row it has not been shown. */
  hiddenFor: number;
}

/** Copies the nodes that have flares into a world. It looks at those nodes alone, however large the scene is. */
export class LightSync<Node extends object> {
  readonly #sources: Source<Node>[] = [];
  readonly #byNode = new WeakMap<Node, Source<Node>>();
  readonly #state = resetLightState();

  constructor(
    readonly flares: Flares,
    readonly device: DrawingDevice,
    readonly reporter: Reporter,
  ) {}

  /** Starts to follow a node, and returns its entry. */
  follow(node: Node): Pick<Source<Node>, 'options'> {
    let source = this.#byNode.get(node);
    if (!source) {
      source = { ref: new WeakRef(node), node: null, options: null, light: null, hiddenFor: 0 };
      this.#byNode.set(node, source);
      this.#sources.push(source);
    }
    return source;
  }

  entityOf(node: Node): EntityId | null {
    return this.#byNode.get(node)?.light?.entity ?? null;
  }

  nodeOf(entity: EntityId): Node | undefined {
    return this.#sources.find(({ light }) => light?.entity === entity)?.node ?? undefined;
  }

  #sync(reader: SceneReader<Node, unknown>, source: Source<Node>, node: Node, updatesPerFrame: number): void {
    const shown = isShown(reader, node);
    const options = shown && (source.options ?? reader.ownFlare?.(node));
    if (!options || !reader.readLight(node, resetLightState(this.#state), options)) {
      // One render of a frame may hide what another shows, whose fade must go on.
      if ((shown && !options) || ++source.hiddenFor >= updatesPerFrame) this.#drop(source);
      else source.light?.turnOff();
      return;
    }
    // Images load now and not in `addFlare`, so that a name can still get its image from `setImage` after that call.
    if (options.flare && options.flare !== source.light?.options.flare) void loadImages(this.device, options.flare);
    source.light ??= new LightEntity(this.flares, options);
    source.light.adopt(options);
    source.node = node;
    source.hiddenFor = 0;
    source.light.update(this.#state);
  }

  #drop(source: Source<Node>): void {
    source.light?.remove();
    source.light = source.node = null;
  }

  /** Brings each light up to date. One that is hidden for `updatesPerFrame` calls in a row loses its entity. */
  update(reader: SceneReader<Node, unknown>, updatesPerFrame: number): void {
    const sources = this.#sources;
    let kept = 0;
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      const node = source.node ?? source.ref.deref();
      if (!node) continue;
      sources[kept++] = source;
      try {
        this.#sync(reader, source, node, updatesPerFrame);
      } catch (error) {
        this.reporter.caught(`the flare of "${reader.nameOf(node)}" is left out`, error);
      }
    }
    sources.length = kept;
  }

  /** Removes every entity. */
  dispose(): void {
    for (const source of this.#sources.splice(0)) this.#drop(source);
  }
}
