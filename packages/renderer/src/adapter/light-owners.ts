import type { EntityId } from 'bitecs';
import type { Flares } from 'ecs-flare';
import { LightEntity } from './light-entity.js';
import type { Original } from './light-state.js';

/** What a light has been found to lie in. The next frame takes its size from that. */
export interface Housing<Node> {
  /** A glowing ball around it. */
  ball: Node | null;
  /** The last few emissive meshes whose bounds have held it. One of their lamps may be its glass. */
  readonly meshes: Node[];
  /** What glows at a spot's place. */
  lens: Node | null;
  /** The frame in which a spot's neighbours were last searched for that, and how many it had. */
  searchedAt: number;
  neighbourCount: number;
  /** Its last sibling and its last child at that time. A node that takes another's place is added at the end. */
  lastSibling?: Node;
  lastChild?: Node;
}

/** What a light of an adapter stands for. */
export interface LightOwner<Node> {
  readonly light: LightEntity;
  /** The object that has the flare, or the mesh that a lamp was found on. */
  readonly node: Node;
  /** Null for a lamp that was found, which has its shape already. */
  readonly housing: Housing<Node> | null;
  /** Which instance of its mesh a lamp is on; -1 if the mesh has none. */
  readonly copy: number;
  /** Null unless the light is a stand-in. */
  original: Original | null;
}

/** The lights that an adapter has made, and what each stands for. */
export class LightOwners<Node> {
  /** How many are lamps that were found, and how many are not. */
  lampCount = 0;
  singleCount = 0;
  readonly #bySlot: (LightOwner<Node> | undefined)[] = [];
  readonly #byLight = new WeakMap<LightEntity, LightOwner<Node>>();

  constructor(readonly flares: Flares) {}

  /** Makes a light. Throws if the world is full. */
  add(node: Node, housing: Housing<Node> | null, copy = -1): LightOwner<Node> {
    return this.#enter({ light: new LightEntity(this.flares), node, housing, copy, original: null });
  }

  /** Has a light stand for a lamp that was found on a mesh. */
  turnIntoLamp(light: LightEntity, node: Node): void {
    this.#forget(light);
    this.#enter({ light, node, housing: null, copy: -1, original: null });
  }

  remove(light: LightEntity): void {
    this.#forget(light);
    light.remove();
  }

  #enter(owner: LightOwner<Node>): LightOwner<Node> {
    this.#bySlot[owner.light.slot] = owner;
    this.#byLight.set(owner.light, owner);
    if (owner.housing) this.singleCount++;
    else this.lampCount++;
    return owner;
  }

  #forget(light: LightEntity): void {
    const owner = this.#byLight.get(light);
    if (this.#bySlot[light.slot] === owner) this.#bySlot[light.slot] = undefined;
    if (owner?.housing) this.singleCount--;
    else this.lampCount--;
  }

  /** Undefined for a slot that holds a light of the game's own. */
  inSlot(slot: number): LightOwner<Node> | undefined {
    return this.#bySlot[slot];
  }

  of(entity: EntityId): LightOwner<Node> | undefined {
    const owner = this.#bySlot[this.flares.lights.byEntity.get(entity)?.slot ?? -1];
    return owner?.light.exists ? owner : undefined;
  }
}
