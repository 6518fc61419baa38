import type { EntityId } from 'bitecs';
import type { Flares } from 'ecs-flare';
import type { DrawingDevice } from '../planning/device.js';
import { loadImages } from '../planning/images.js';
import { type HostFlareOptions, LightSync, resetLightState } from './light-sync.js';
import type { Reporter } from './reporter.js';
import { isShown, type SceneReader } from './scene-reader.js';

/** A node that has a flare, or may bring its own. */
interface Source<Node extends object> {
  /** The node itself is held only while it shines, so that a mark dies with its node. */
  readonly ref: WeakRef<Node>;
  node: Node | null;
  options: HostFlareOptions | null;
  sync: LightSync | null;
}

/** Mirrors the nodes that have flares into a world. It looks at those nodes alone, however large the scene is. */
export class LightMirror<Node extends object> {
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
      source = { ref: new WeakRef(node), node: null, options: null, sync: null };
      this.#byNode.set(node, source);
      this.#sources.push(source);
    }
    return source;
  }

  /** Whether the game has given any node a flare. */
  get isEmpty(): boolean {
    return !this.#sources.length;
  }

  entityOf(node: Node): EntityId | null {
    return this.#byNode.get(node)?.sync?.entity ?? null;
  }

  nodeOf(entity: EntityId): Node | undefined {
    return this.#sources.find(({ sync }) => sync?.entity === entity)?.node ?? undefined;
  }

  #mirror(reader: SceneReader<Node, unknown>, source: Source<Node>, node: Node): void {
    const options = isShown(reader, node) && (source.options ?? reader.ownFlare?.(node));
    if (!options || !reader.readLight(node, resetLightState(this.#state), options)) {
      this.#drop(source);
      return;
    }
    // Images load now and not in `addFlare`, so that a name can still get its picture from `setImage` after that call.
    if (options !== source.sync?.options && options.flare) void loadImages(this.device, options.flare);
    if (!source.sync?.adopt(options)) {
      this.#drop(source);
      source.sync = new LightSync(this.flares, options);
    }
    source.node = node;
    source.sync.update(this.#state);
  }

  #drop(source: Source<Node>): void {
    source.sync?.remove();
    source.sync = source.node = null;
  }

  /** Brings each light up to date. */
  update(reader: SceneReader<Node, unknown>): void {
    const sources = this.#sources;
    let kept = 0;
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      const node = source.node ?? source.ref.deref();
      if (!node) continue;
      sources[kept++] = source;
      try {
        this.#mirror(reader, source, node);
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
