import type { EntityId } from 'bitecs';
import type { Flares } from 'ecs-flare';
import { SPHERE } from 'ecs-flare/internal';
import type { DrawingDevice } from '../planning/device.js';
import { loadImages } from '../planning/images.js';
import { type HostFlareOptions, LightEntity, type Original, resetLightState } from './light-entity.js';
import type { Reporter } from './reporter.js';
import { isShown, type Reading, type SceneReader } from './scene-reader.js';
import { createSphere, holdsEye, type Shape } from './spheres.js';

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
  original: Original | null;
}

/**
 * How far a lamp and a sun may lie from the centre of a mesh that pictures them, in radii. A sun's place says less than a
 * lamp's. A thin mesh may be a wall with the lamp just behind it, so the lamp must be at its very centre.
 */
const LAMP_OFF_CENTRE: Record<Shape, number> = { ball: 0.5, compact: 0.25, flat: 1e-5, thin: 1e-5 };
const SUN_OFF_CENTRE: Record<Shape, number> = { ball: 0.1, compact: 0.02, flat: 0.02, thin: 0 };

/** Whether a point lies within some radii of a sphere's centre. */
const isWithin = (sphere: Float64Array, point: ArrayLike<number>, radii: number): boolean =>
  (point[0] - sphere[0]) ** 2 + (point[1] - sphere[1]) ** 2 + (point[2] - sphere[2]) ** 2 <
  (sphere[SPHERE.radius] * radii) ** 2;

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
      source = {
        ref: new WeakRef(node),
        node: null,
        options: null,
        light: null,
        hiddenFor: 0,
        ball: null,
        original: null,
      };
      this.#byNode.set(node, source);
      this.#sources.push(source);
    }
    return source;
  }

  entityOf(node: Node): EntityId | null {
    const light = this.#byNode.get(node)?.light;
    return light?.exists ? light.entity : null;
  }

  /** What hides the engine's own flare, if a light stands in for one. */
  originalOf(entity: EntityId): Original | null {
    return this.#byEntity.get(entity)?.original ?? null;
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
      source.light = new LightEntity(this.flares, options, state.isFlat);
      this.#byEntity.set(source.light.entity, source);
    }
    source.light.adopt(options);
    source.node = node;
    source.original = state.original;
    source.hiddenFor = 0;
    if (source.ball) this.#growToBall(reader, source, source.ball);
    source.light.update(state);
  }

  #growToBall(reader: SceneReader<Node, unknown>, source: Source<Node>, ball: Node): void {
    const state = this.#state;
    const sphere = this.#sphere;
    const isBall = isShown(reader, ball) && reader.readShape(ball, sphere) === 'ball';
    const offCentre = distanceTo(sphere, state.position);
    if (isBall && offCentre < sphere[SPHERE.radius] * LAMP_OFF_CENTRE.ball)
      state.radius = Math.max(state.radius, offCentre + sphere[SPHERE.radius]);
    else source.ball = null;
  }

  /** The light that carries a node, if one does. A scene's own flare carries nothing. */
  #carrierOf(reader: SceneReader<Node, unknown>, node: Node): LightEntity | null {
    for (let at = reader.parentOf(node); at && !reader.roots.includes(at); at = reader.parentOf(at)) {
      const light = this.#byNode.get(at)?.light;
      if (light) return light;
    }
    return null;
  }

  /** Whether a node is the child or the parent of one that shines. */
  #isNextToLight(reader: SceneReader<Node, unknown>, node: Node): boolean {
    const parent = reader.parentOf(node);
    if (parent && !reader.roots.includes(parent) && this.#byNode.get(parent)?.light) return true;
    const children = reader.childrenOf(node);
    for (let i = 0; i < children.length; i++) if (this.#byNode.get(children[i])?.light) return true;
    return false;
  }

  /**
   * Adds to `pictured` the lights that a node is the bulb, the ball or the disc of, and that it must not put out. A lamp
   * takes the size of its ball in the next frame.
   */
  findPictured(reader: SceneReader<Node, unknown>, node: Node, reading: Reading, pictured: EntityId[]): void {
    const sphere = this.#sphere;
    const glows = reader.glows(node);
    const shape = (glows || this.#isNextToLight(reader, node)) && reader.readShape(node, sphere);
    if (!shape || this.#byNode.get(node)?.light) return;
    const { slots, component } = this.flares.lights;
    const carrier = glows && this.#carrierOf(reader, node);
    if (carrier) {
      const { entity } = carrier;
      const isAround = shape !== 'ball' && isWithin(sphere, component.position[entity], 1.01);
      if (shape === 'flat' || isAround || component.type[entity] === 'directional') pictured.push(entity);
    }
    // A room is no bulb.
    if (shape !== 'ball' && holdsEye(sphere, reading.view)) return;
    reading.broadPhase.visitSlots(sphere, (slot) => {
      const source = this.#byEntity.get(slots[slot]?.entity ?? 0);
      if (!source?.light || !source.node) return;
      const { entity, options } = source.light;
      const position = component.position[entity];
      const isSun = component.type[entity] === 'directional';
      if (!isWithin(sphere, position, (isSun ? SUN_OFF_CENTRE : LAMP_OFF_CENTRE)[shape])) return;
      if (!glows && reader.parentOf(node) !== source.node && reader.parentOf(source.node) !== node) return;
      // Near the origin, a directional light's position is only its direction.
      if (isSun && Math.hypot(...position) <= 2 * sphere[SPHERE.radius]) return;
      if (!pictured.includes(entity)) pictured.push(entity);
      const isSmaller = component.radius[entity] < (distanceTo(sphere, position) + sphere[SPHERE.radius]) * 0.999;
      if (isSun || shape !== 'ball' || !isSmaller || slots[slot]?.shape) return;
      this.isWaiting ||= source.ball !== node && options.light?.radius === undefined;
      source.ball = node;
    });
  }

  #drop(source: Source<Node>): void {
    const entity = source.light?.entity ?? 0;
    if (this.#byEntity.get(entity) === source) this.#byEntity.delete(entity);
    source.light?.remove();
    source.light = source.node = source.ball = source.original = null;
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
