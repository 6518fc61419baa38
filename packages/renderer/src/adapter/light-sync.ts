import type { EntityId } from 'bitecs';
import type { Flares } from 'ecs-flare';
import { type BroadPhase, SPHERE } from 'ecs-flare/internal';
import type { DrawingDevice } from '../planning/device.js';
import { loadImages } from '../planning/images.js';
import { type HostFlareOptions, LightEntity, resetLightState } from './light-entity.js';
import type { Reporter } from './reporter.js';
import { isShown, type SceneReader } from './scene-reader.js';
import { createSphere } from './spheres.js';

/** A node that has a flare, or may bring its own. */
interface Source<Node extends object> {
  /** The node itself is held only while it shines, so that a mark dies with its node. */
  readonly ref: WeakRef<Node>;
  node: Node | null;
  options: HostFlareOptions | null;
  light: LightEntity | null;
  /** For how many updates in a row it has not been shown. */
  hiddenFor: number;
  /** The glowing ball that a lamp was found to lie in. The lamp is as large as that. */
  ball: Node | null;
}

/** How far a light may lie from the centre of a ball that pictures it, in radii. A sun's place says less than a lamp's. */
const LAMP_OFF_CENTRE = 0.5;
const SUN_OFF_CENTRE = 0.1;

const distanceTo = (sphere: Float64Array, [x, y, z]: readonly number[]): number =>
  Math.hypot(x - sphere[0], y - sphere[1], z - sphere[2]);

/** Copies the nodes that have flares into a world. It looks at those nodes alone, however large the scene is. */
export class LightSync<Node extends object> {
  /** True while a later frame will know more of some light. */
  isWaiting = false;
  readonly #sources: Source<Node>[] = [];
  readonly #byNode = new WeakMap<Node, Source<Node>>();
  readonly #state = resetLightState();
  readonly #byEntity = new Map<EntityId, Source<Node>>();
  readonly #sphere = createSphere();

  constructor(
    readonly flares: Flares,
    readonly device: DrawingDevice,
    readonly reporter: Reporter,
  ) {}

  /** Starts to follow a node, and returns its entry. */
  follow(node: Node): Pick<Source<Node>, 'options'> {
    let source = this.#byNode.get(node);
    if (!source) {
      source = { ref: new WeakRef(node), node: null, options: null, light: null, hiddenFor: 0, ball: null };
      this.#byNode.set(node, source);
      this.#sources.push(source);
    }
    return source;
  }

  entityOf(node: Node): EntityId | null {
    const light = this.#byNode.get(node)?.light;
    return light?.exists ? light.entity : null;
  }

  nodeOf(entity: EntityId): Node | undefined {
    return this.#byEntity.get(entity)?.node ?? undefined;
  }

  #sync(reader: SceneReader<Node, unknown>, source: Source<Node>, node: Node, updatesPerFrame: number): void {
    if (source.light?.exists === false) this.#drop(source);
    const shown = isShown(reader, node);
    const options = shown && (source.options ?? reader.ownFlare?.(node));
    const state = resetLightState(this.#state);
    const isOn = options && reader.readLight(node, state, options);
    if (state.isWaiting) this.isWaiting = true;
    if (state.advice) this.reporter.advise(source.light?.entity ?? 0, state.advice);
    if (!isOn) {
      // One render of a frame may hide what another shows, whose fade must go on.
      if ((shown && !options) || ++source.hiddenFor >= updatesPerFrame) this.#drop(source);
      else source.light?.turnOff();
      return;
    }
    // Images load now and not in `addFlare`, so that a name can still get its image from `setImage` after that call.
    if (options.flare && options.flare !== source.light?.options.flare) void loadImages(this.device, options.flare);
    if (!source.light) {
      source.light = new LightEntity(this.flares, options);
      this.#byEntity.set(source.light.entity, source);
    }
    source.light.adopt(options);
    source.node = node;
    source.hiddenFor = 0;
    if (source.ball) this.#growToBall(reader, source, source.ball);
    source.light.update(state);
  }

  #growToBall(reader: SceneReader<Node, unknown>, source: Source<Node>, ball: Node): void {
    const state = this.#state;
    const sphere = this.#sphere;
    const isBall = isShown(reader, ball) && reader.readGlowingShape(ball, sphere) === 'ball';
    const offCentre = distanceTo(sphere, state.position);
    if (isBall && offCentre < sphere[SPHERE.radius] * LAMP_OFF_CENTRE)
      state.radius = Math.max(state.radius, offCentre + sphere[SPHERE.radius]);
    else source.ball = null;
  }

  /** The type of the light that carries a node, if one does. A scene's own flare carries nothing. */
  #carrierOf(reader: SceneReader<Node, unknown>, node: Node): string | undefined {
    for (let at = reader.parentOf(node); at && !reader.roots.includes(at); at = reader.parentOf(at)) {
      const light = this.#byNode.get(at)?.light;
      if (light) return this.flares.components.LightSource.type[light.entity];
    }
    return undefined;
  }

  /**
   * Whether a node would put out the light that it pictures, and so must hide nothing: a glowing disc or sprite that a light
   * carries, or a glowing ball around a light. A lamp takes its ball's size in the next frame, and the ball then hides others.
   */
  picturesLight(reader: SceneReader<Node, unknown>, node: Node, broadPhase: BroadPhase): boolean {
    const sphere = this.#sphere;
    const shape = reader.readGlowingShape(node, sphere);
    if (!shape || this.#byNode.get(node)?.light) return false;
    const carrier = this.#carrierOf(reader, node);
    if (shape === 'flat' || carrier === 'directional') return !!carrier;
    const { slots, component } = this.flares.lights;
    const radius = sphere[SPHERE.radius];
    let putsOut = false;
    for (const slot of broadPhase.findSlots(sphere)) {
      const source = this.#byEntity.get(slots[slot]?.entity ?? 0);
      if (!source?.light) continue;
      const { entity, options } = source.light;
      const position = component.position[entity];
      const offCentre = distanceTo(sphere, position);
      if (component.type[entity] === 'directional') {
        // Near the origin, a directional light's position is only its direction.
        putsOut ||= offCentre < radius * SUN_OFF_CENTRE && Math.hypot(...position) > 2 * radius;
      } else if (offCentre < radius * LAMP_OFF_CENTRE && component.radius[entity] < (offCentre + radius) * 0.999) {
        this.isWaiting ||= source.ball !== node && options.light?.radius === undefined;
        source.ball = node;
        putsOut = true;
      }
    }
    return putsOut;
  }

  #drop(source: Source<Node>): void {
    const entity = source.light?.entity ?? 0;
    if (this.#byEntity.get(entity) === source) this.#byEntity.delete(entity);
    source.light?.remove();
    source.light = source.node = source.ball = null;
  }

  /** Brings each light up to date. One that is hidden for `updatesPerFrame` calls in a row loses its entity. */
  update(reader: SceneReader<Node, unknown>, updatesPerFrame: number): void {
    const sources = this.#sources;
    this.isWaiting = false;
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
