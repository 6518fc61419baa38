import type { Mat4 } from 'ecs-flare';
import { IDENTITY, SPHERE } from 'ecs-flare/internal';
import type { FoundLamp } from 'ecs-flare/lamps';
import * as mat4 from '#mat4';
import { Signature } from '../../planning/signature.js';
import type { Pose, Rig } from '../deformer.js';
import type { LightState } from '../light-state.js';
import { moveSphere } from '../spheres.js';
import type { Copies, Emission, LampReader } from './lamp-reader.js';
import { placeLamp, poseMatrix } from './place-lamp.js';

const matrix = /* @__PURE__ */ new Float64Array(16);

/** An emission to fill in. */
export const createEmission = (): Emission => ({
  kind: 'none',
  color: [0, 0, 0],
  tintPower: 0,
  usesVertexColors: false,
  map: null,
  side: 'front',
  isSeeThrough: false,
  ignoresFog: false,
});

/** The brightest channel of a colour. */
export const brightestOf = (color: ArrayLike<number>): number => Math.max(color[0], color[1], color[2]);

/** What one mesh draws with one material that glows, as it was last read. */
export class GlowingPart<Node> {
  readonly emission = createEmission();
  /** In the mesh's own space. */
  lamps: readonly FoundLamp[] = [];
  copies: Copies | null = null;
  /** Whether the last `read` found another place or colour, and other lamps or another strength. */
  hasChanged = true;
  hasNewRanks = true;
  readonly #world = new Float64Array(16);
  /** Whether that is the identity, as it is for most instanced meshes. */
  #isAtOrigin = false;
  readonly #look = new Signature();
  #layers = 0;
  #pose: Pose | null = null;
  #level = NaN;
  readonly #rigs = new WeakMap<FoundLamp, Rig | null>();
  #colors = new WeakMap<FoundLamp, ArrayLike<number>>();

  constructor(
    readonly reader: LampReader<Node>,
    readonly node: Node,
    readonly index: number,
  ) {}

  get copyCount(): number {
    return this.copies?.count ?? 1;
  }

  /** Takes how it shines now and its lamps, and reads where it is. */
  read(now: Emission, lamps: readonly FoundLamp[]): void {
    const { kind, color, tintPower, usesVertexColors, side, isSeeThrough, ignoresFog } = now;
    const { reader, node, emission } = this;
    const world = reader.worldOf(node);
    const copies = reader.copiesOf(node);
    const level = brightestOf(color);
    this.hasNewRanks = lamps !== this.lamps || level !== this.#level || isSeeThrough !== emission.isSeeThrough;
    this.lamps = lamps;
    this.copies = copies;
    this.#level = level;
    this.#layers = reader.layersOf(node);
    this.#pose = reader.poseOf(node);
    let hasChanged = this.hasNewRanks || !!this.#pose || side !== emission.side || ignoresFog !== emission.ignoresFog;
    if (tintPower !== emission.tintPower || usesVertexColors !== emission.usesVertexColors) {
      this.#colors = new WeakMap();
      hasChanged = true;
    }
    emission.kind = kind;
    emission.tintPower = tintPower;
    emission.usesVertexColors = usesVertexColors;
    emission.side = side;
    emission.isSeeThrough = isSeeThrough;
    emission.ignoresFog = ignoresFog;
    for (let i = 0; i < 3; i++) {
      hasChanged ||= emission.color[i] !== color[i];
      emission.color[i] = color[i];
    }
    this.#isAtOrigin = true;
    for (let i = 0; i < 16; i++) {
      this.#isAtOrigin &&= world[i] === IDENTITY[i];
      hasChanged ||= this.#world[i] !== world[i];
      this.#world[i] = world[i];
    }
    const look = this.#look.add(this.#layers);
    if (copies) reader.signCopies(look.add(copies.count), node);
    this.hasChanged = look.changed() || hasChanged;
  }

  /** Writes the sphere in the world of its first lamp, with no pose and no instance's matrix. */
  bound(sphere: Float64Array): void {
    const { position, radius } = this.lamps[0];
    for (let axis = 0; axis < 3; axis++) sphere[axis] = position[axis];
    sphere[SPHERE.radius] = radius;
    moveSphere(sphere, sphere, this.#world);
  }

  #matrixOf(lamp: FoundLamp, copy: number): Mat4 {
    const { copies } = this;
    let world: Mat4 = this.#world;
    if (copies && copy >= 0) {
      for (let i = 0; i < 16; i++) matrix[i] = copies.matrices[copy * 16 + i];
      world = this.#isAtOrigin ? matrix : mat4.multiply(matrix, this.#world, matrix);
    }
    if (!this.#pose) return world;
    if (!this.#rigs.has(lamp)) this.#rigs.set(lamp, this.reader.rigOf(this.node, lamp.vertices));
    const rig = this.#rigs.get(lamp);
    return rig ? poseMatrix(matrix, world, rig, lamp.vertices.length, this.#pose) : world;
  }

  /** Gives `state` the place and the shape of one copy of a lamp. Copy -1 is the mesh with no instance's matrix. */
  place(state: LightState, lamp: FoundLamp, copy: number): void {
    placeLamp(state, lamp, this.#matrixOf(lamp, copy), this.emission.side);
  }

  /** A lamp's own colour: that of its map, times that of its vertices. */
  #colorOf(lamp: FoundLamp): ArrayLike<number> {
    const { tintPower, usesVertexColors } = this.emission;
    let color = tintPower && usesVertexColors ? this.#colors.get(lamp) : lamp.color;
    if (color) return color;
    const tints = this.reader.vertexColorsOf(this.node, lamp.vertices) ?? [1, 1, 1];
    const meanOf = (channel: number): number =>
      tints.reduce((sum, value, i) => (i % 3 === channel ? sum + value ** tintPower : sum), 0) / (tints.length / 3);
    color = [0, 1, 2].map((i) => lamp.color[i] * meanOf(i));
    this.#colors.set(lamp, color);
    return color;
  }

  /** Gives `state` the light of one copy of a lamp. */
  shine(state: LightState, lamp: FoundLamp, copy: number): void {
    const { emission, copies } = this;
    const { color } = state;
    const own = this.#colorOf(lamp);
    for (let i = 0; i < 3; i++) color[i] = emission.color[i] * own[i];
    if (copy >= 0 && copies?.colors)
      for (let i = 0; i < 3; i++) color[i] *= copies.colors[copy * copies.colorStride + i] ** emission.tintPower;
    const brightest = brightestOf(color);
    for (let i = 0; i < 3; i++) color[i] = brightest > 0 ? color[i] / brightest : 1;
    state.intensity = brightest * lamp.intensity;
    state.fogDistance = emission.ignoresFog ? 0 : -1;
    state.layers = this.#layers;
  }
}
