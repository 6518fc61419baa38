// A light's own bulb, glass or shade must not put it out, and still hides other lights.
import type { EntityId } from 'bitecs';
import { SPHERE } from 'ecs-flare/internal';
import type { Housing, LightOwner, LightOwners } from './light-owners.js';
import type { LightState } from './light-state.js';
import { isShown, type Reading, type SceneReader } from './scene-reader.js';
import { createSphere, distanceBetween, holdsEye, type Shape } from './spheres.js';

/** What the lamps of models do for a light. */
export interface LampHouser<Node> {
  /** Gives `state` the shape of a mesh's lamp that it lies in, and returns whether there is one. */
  house(state: LightState, mesh: Node): boolean;
}

/**
 * How far a lamp and a sun may lie from the centre of a mesh that pictures them, in radii. A sun's place says less than a
 * lamp's. A thin mesh may be a wall with the lamp just behind it, so the lamp must be at its very centre.
 */
const LAMP_OFF_CENTRE: Record<Shape, number> = { ball: 0.5, compact: 0.25, flat: 1e-5, thin: 1e-5 };
const SUN_OFF_CENTRE: Record<Shape, number> = { ball: 0.1, compact: 0.02, flat: 0.02, thin: 0 };

/** The same for a glass or a shade that one sees through. */
const INSIDE_GLASS: Record<Shape, number> = { ball: 0.9, compact: 0.6, flat: 1e-5, thin: 0.02 };

/** The part of its flare that a spot with a lens keeps outside its cone. */
export const LENS_SPILL = 0.2;

/**
 * A glowing ball or disc pictures a sun if its centre is within this many radii of the sun's line, as only a game that
 * works its place out from the light gets it, and if its radius is at most this part of its distance: 6° across.
 */
const ON_SUN_LINE = 1e-3;
const MAX_SUN_SLOPE = 0.053;

const MAX_MESHES = 4;

/** A glowing mesh of at most this radius, in world units, is the lens of a spot just beside it. */
const SMALL_LENS = 0.5;

/** A spot's lens is looked for in this many siblings on each side of it, and in at most this many nodes in all. */
const NEAR_SIBLINGS = 16;
const MAX_NEIGHBOURS = 128;

/** That is done again when they change or after this many frames, for at most this many spots in a frame. */
const SEARCH_FRAMES = 120;
const SEARCHES_A_FRAME = 2;

/** How far a sphere's centre is from the line through a point along a direction. */
function distanceToLine(sphere: Float64Array, point: ArrayLike<number>, way: ArrayLike<number>): number {
  const [x, y, z] = [sphere[0] - point[0], sphere[1] - point[1], sphere[2] - point[2]];
  const across = Math.hypot(y * way[2] - z * way[1], z * way[0] - x * way[2], x * way[1] - y * way[0]);
  return across / Math.hypot(way[0], way[1], way[2]);
}

/** A light's housing before any is found. */
export const createHousing = <Node>(): Housing<Node> => ({
  ball: null,
  meshes: [],
  lens: null,
  searchedAt: -1,
  neighbourCount: 0,
});

/** Finds what lights lie in, as the occluders before them are read. */
export class Housings<Node extends object> {
  /** True if a housing has been found that the next frame must take up. */
  isWaiting = false;
  /** Whether some light of this frame has no size of its own. */
  #hasPoints = false;
  readonly #sphere = createSphere();
  #searches = 0;
  /** Glowing things that have been met off a sun's line. One that then moves onto it is an eclipse. */
  readonly #moons = new WeakSet<Node>();

  /** `singleOf` gives the light of a node that flares as one. */
  constructor(
    readonly reader: SceneReader<Node, unknown>,
    readonly owners: LightOwners<Node>,
    readonly singleOf: (node: Node) => LightOwner<Node> | null | undefined,
  ) {}

  beginFrame(): void {
    this.isWaiting = this.#hasPoints = false;
    this.#searches = 0;
  }

  /** Gives a light with no size of its own that of its housing. `houser` is only asked for if a mesh may be that. */
  fit(node: Node, housing: Housing<Node>, state: LightState, houser: () => LampHouser<Node> | null): void {
    const { reader } = this;
    const { ball, meshes } = housing;
    const sphere = this.#sphere;
    this.#hasPoints ||= state.form === 'point';
    if (!ball && !meshes.length && state.type !== 'spot') return;
    if (state.type === 'spot') this.#findLens(node, housing, state);
    if (ball) {
      const isBall = isShown(reader, ball) && reader.readShape(ball, sphere) === 'ball';
      const offCentre = distanceBetween(sphere, state.position);
      if (!isBall || offCentre >= sphere[SPHERE.radius] * LAMP_OFF_CENTRE.ball) housing.ball = null;
      else if (state.form === 'point') {
        state.form = 'ball';
        state.radius = offCentre + sphere[SPHERE.radius];
      }
    }
    let isHoused = !!housing.ball;
    for (let i = meshes.length - 1; i >= 0 && state.form === 'point'; i--) {
      if (!isShown(reader, meshes[i])) meshes.splice(i, 1);
      else if (houser()?.house(state, meshes[i])) isHoused = true;
    }
    if (state.type === 'spot' && (isHoused || housing.lens)) state.spill = LENS_SPILL;
  }

  /** Whether a node is a solid thing that glows at a spot's place. */
  #isLens(node: Node, spot: Node, { position }: LightState): boolean {
    const { reader } = this;
    const sphere = this.#sphere;
    const shape = reader.readShape(node, sphere);
    const radius = sphere[SPHERE.radius];
    const most = shape && (radius <= SMALL_LENS || reader.parentOf(node) === spot ? 2 : LAMP_OFF_CENTRE[shape]);
    return (
      !!most && distanceBetween(sphere, position) < most * radius && reader.glows(node) && !reader.isSeeThrough(node)
    );
  }

  /** Looks around a spot for its lens. Outside its cone it is not measured, so no walk of the occluders would find that. */
  #findLens(spot: Node, housing: Housing<Node>, state: LightState): void {
    const { reader } = this;
    const { frameNumber } = this.owners.flares.clock;
    const { lens, searchedAt, meshes } = housing;
    if (lens && isShown(reader, lens) && this.#isLens(lens, spot, state)) return;
    const parent = reader.parentOf(spot);
    const siblings = parent ? reader.childrenOf(parent) : [];
    const own = reader.childrenOf(spot);
    const count = siblings.length + own.length;
    const hasChanged =
      count !== housing.neighbourCount || siblings.at(-1) !== housing.lastSibling || own.at(-1) !== housing.lastChild;
    const isDue = !!lens || hasChanged || frameNumber > searchedAt + SEARCH_FRAMES;
    housing.lens = null;
    if (searchedAt >= 0 && !(isDue && this.#searches++ < SEARCHES_A_FRAME)) return;
    housing.searchedAt = frameNumber;
    housing.neighbourCount = count;
    housing.lastSibling = siblings.at(-1);
    housing.lastChild = own.at(-1);
    const at = siblings.indexOf(spot);
    const near = siblings
      .slice(Math.max(at - NEAR_SIBLINGS, 0), at + NEAR_SIBLINGS + 1)
      .filter((node) => node !== spot);
    const queue = [spot, parent ?? spot, ...near];
    const eye = Array.from(reader.eyeMatrix).slice(12);
    const sphere = this.#sphere;
    for (let i = 0; i < queue.length && i < MAX_NEIGHBOURS && !housing.lens; i++) {
      const node = queue[i];
      if (!reader.isSwitchedOn(node)) continue;
      if (node !== parent) queue.push(...reader.childrenOf(node).slice(0, NEAR_SIBLINGS));
      if (!reader.readShape(node, sphere)) continue;
      const holdsSpot = distanceBetween(sphere, state.position) < sphere[SPHERE.radius];
      // A sky is no lens.
      if (distanceBetween(sphere, eye) > sphere[SPHERE.radius] && this.#isLens(node, spot, state)) housing.lens = node;
      else if (holdsSpot && meshes.length < MAX_MESHES && !meshes.includes(node) && reader.emits(node))
        meshes.push(node);
    }
  }

  /** The light that carries a node, if one does. A scene's own flare carries nothing. */
  #carrierOf(node: Node): EntityId | undefined {
    const { reader } = this;
    for (let at = reader.parentOf(node); at && !reader.roots.includes(at); at = reader.parentOf(at)) {
      const owner = this.singleOf(at);
      if (owner) return owner.light.entity;
    }
    return undefined;
  }

  /** Whether a node is the child or the parent of one that flares as one light. */
  #isNextToLight(node: Node): boolean {
    const { reader } = this;
    const parent = reader.parentOf(node);
    if (parent && !reader.roots.includes(parent) && this.singleOf(parent)) return true;
    const children = reader.childrenOf(node);
    for (let i = 0; i < children.length; i++) if (this.singleOf(children[i])) return true;
    return false;
  }

  /** Whether a glowing ball or disc, with the sphere that has just been read, stands for a sun far off in its direction. */
  #isDistantSun(node: Node, { light, original }: LightOwner<Node>): boolean {
    const { position, toLight, type } = this.owners.flares.components.LightSource;
    if (type[light.entity] !== 'directional' || original || this.#moons.has(node)) return false;
    const sphere = this.#sphere;
    const radius = sphere[SPHERE.radius];
    const { eyeMatrix } = this.reader;
    const eye = [eyeMatrix[12], eyeMatrix[13], eyeMatrix[14]];
    const isOnLine = [eye, position[light.entity]].some(
      (point) => distanceToLine(sphere, point, toLight[light.entity]) < radius * ON_SUN_LINE,
    );
    if (!isOnLine) this.#moons.add(node);
    return isOnLine && radius < distanceBetween(sphere, eye) * MAX_SUN_SLOPE;
  }

  /** Whether a mesh with the shape and the sphere that have just been read is a light's own. If so, its housing notes it. */
  #pictures(node: Node, shape: Shape, owner: LightOwner<Node>, glows: boolean, isSeeThrough: boolean): boolean {
    const { reader } = this;
    const { housing, light } = owner;
    const { position, type } = this.owners.flares.components.LightSource;
    const place = position[light.entity];
    const radius = this.#sphere[SPHERE.radius];
    const offCentre = distanceBetween(this.#sphere, place) / radius;
    const isSun = type[light.entity] === 'directional';
    if (!(offCentre < 1)) return false;
    if (isSeeThrough && !isSun && !owner.original && offCentre < INSIDE_GLASS[shape]) return true;
    if (!housing) return shape === 'flat' && offCentre < LAMP_OFF_CENTRE.flat;
    if (offCentre >= (isSun ? SUN_OFF_CENTRE : LAMP_OFF_CENTRE)[shape]) return false;
    if (!glows && reader.parentOf(node) !== owner.node && reader.parentOf(owner.node) !== node) return false;
    // Near the origin, a directional light's position is only its direction.
    if (isSun) return Math.hypot(...place) > 2 * radius;
    const ball = shape === 'ball' && !isSeeThrough ? (housing.ball ?? node) : housing.ball;
    const lens = glows && !isSeeThrough && type[light.entity] === 'spot' ? (housing.lens ?? node) : housing.lens;
    this.isWaiting ||= ball !== housing.ball || lens !== housing.lens;
    housing.ball = ball;
    housing.lens = lens;
    return true;
  }

  /** Notes an emissive mesh as the housing that a light may have, if its sphere holds that. */
  #noteMesh(node: Node, { housing, light, original }: LightOwner<Node>): void {
    const { position, type } = this.owners.flares.components.LightSource;
    if (!housing || housing.ball || original || light.options.light?.radius !== undefined) return;
    if (type[light.entity] === 'directional' || housing.meshes.includes(node)) return;
    if (
      distanceBetween(this.#sphere, position[light.entity]) >= this.#sphere[SPHERE.radius] ||
      !this.reader.emits(node)
    )
      return;
    const isFull = housing.meshes.push(node) > MAX_MESHES;
    if (isFull) housing.meshes.shift();
    else this.isWaiting = true;
  }

  /** Adds to `spared` the lights that a node is the bulb, the glass or the disc of, and that it must not put out. */
  findSpared(node: Node, { broadPhase, view, hasSun }: Reading, spared: EntityId[]): void {
    const { reader, owners } = this;
    const sphere = this.#sphere;
    const hasSingles = owners.singleCount > 0;
    const isSeeThrough = reader.isSeeThrough(node);
    const glows = hasSingles && reader.glows(node);
    const shape =
      (glows || isSeeThrough || (hasSingles && this.#isNextToLight(node))) && reader.readShape(node, sphere);
    if (!shape) return;
    // A lamp of a mesh may be anywhere in it, and a sun anywhere behind its ball. Any other light is near its housing's centre.
    const isAnywhere = hasSun || (this.#hasPoints && reader.emits(node));
    const nearCentre = (isSeeThrough ? INSIDE_GLASS : LAMP_OFF_CENTRE)[shape];
    const count = broadPhase.findInside(sphere, isAnywhere ? 1 : nearCentre);
    const carrier = glows ? this.#carrierOf(node) : undefined;
    if ((!count && carrier === undefined) || this.singleOf(node)) return;
    if (carrier !== undefined) {
      const { position, type } = owners.flares.components.LightSource;
      const isAround = shape !== 'ball' && distanceBetween(sphere, position[carrier]) < sphere[SPHERE.radius] * 1.01;
      if (shape === 'flat' || isAround || type[carrier] === 'directional') spared.push(carrier);
    }
    // A room or a sky is no bulb.
    const isRoom = holdsEye(sphere, view);
    const mayBeSun = glows && (shape === 'ball' || shape === 'flat');
    for (let i = 0; i < count; i++) {
      const owner = owners.inSlot(broadPhase.found[i]);
      if (!owner || spared.includes(owner.light.entity)) continue;
      const isOwn =
        !isRoom &&
        (this.#pictures(node, shape, owner, glows, isSeeThrough) || (mayBeSun && this.#isDistantSun(node, owner)));
      if (isOwn) spared.push(owner.light.entity);
      else if (glows) this.#noteMesh(node, owner);
    }
  }
}
