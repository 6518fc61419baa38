import { type BroadPhase, IDENTITY, SPHERE } from 'ecs-flare/internal';
import type { SceneReader } from './scene-reader.js';
import { SphereTree } from './sphere-tree.js';
import { createSphere, SphereMover } from './spheres.js';

const UNMOVED = /* @__PURE__ */ new SphereMover().set(IDENTITY);

const sphere = /* @__PURE__ */ createSphere();

/** The nodes under one that the game has marked as static, sorted once so that a frame visits few of them. */
export class StaticSubtree<Node> {
  /** The nodes that have a mark of their own or choose among their children. Each frame walks these as usual. */
  readonly walked: Node[] = [];
  /** The root's children when it was sorted. If it has others now, something has loaded, or gone. */
  readonly children: readonly Node[];
  readonly #inTree: Node[] = [];
  /** The nodes whose bounds change without their moving. */
  readonly #varying: Node[] = [];
  /** The `SPHERE` of each node in the tree. Testing it costs less than a first look at the node. */
  readonly #spheres: Float64Array;
  readonly #tree: SphereTree;

  constructor(reader: SceneReader<Node, unknown>, root: Node, hasOwnMark: (node: Node) => boolean) {
    const spheres: number[] = [];
    const add = (node: Node): void => {
      const kind = node !== root && hasOwnMark(node) ? 'switch' : reader.boundAtRest(node, sphere);
      if (kind === 'switch' && node !== root) {
        this.walked.push(node);
        return;
      }
      // One with NaN in its place stays out of the tree, for the core to report.
      if (kind === 'fixed' && sphere.every(Number.isFinite)) {
        this.#inTree.push(node);
        spheres.push(...sphere);
      } else if (kind !== 'none') this.#varying.push(node);
      for (const child of reader.childrenOf(node)) add(child);
    };
    add(root);
    this.children = [...reader.childrenOf(root)];
    this.#spheres = Float64Array.from(spheres);
    this.#tree = new SphereTree(this.#spheres);
  }

  /** Visits the nodes that may lie before a light, whether they are shown or not. */
  search(broadPhase: BroadPhase, visit: (node: Node) => void): void {
    this.#tree.search(UNMOVED, broadPhase, (index) => {
      if (broadPhase.admits(UNMOVED.move(sphere, this.#spheres, index * SPHERE.stride))) visit(this.#inTree[index]);
    });
    for (const node of this.#varying) visit(node);
  }
}
