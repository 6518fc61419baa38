import { type BroadPhase, IDENTITY } from 'ecs-flare/internal';
import type { SceneReader } from './scene-reader.js';
import { SphereTree } from './sphere-tree.js';
import { createSphere, SphereMover } from './spheres.js';

const UNMOVED = /* @__PURE__ */ new SphereMover().set(IDENTITY);

/** The nodes under one that the game has marked as static, sorted once so that a frame visits few of them. */
export class StaticSubtree<Node> {
  /** The nodes that have a mark of their own or choose among their children. Each frame walks these as usual. */
  readonly walked: Node[] = [];
  readonly #rootChildren: readonly Node[];
  readonly #inTree: Node[] = [];
  /** The nodes whose bounds change without their moving. */
  readonly #varying: Node[] = [];
  readonly #tree: SphereTree | null;

  constructor(reader: SceneReader<Node, unknown>, root: Node, hasOwnMark: (node: Node) => boolean) {
    const spheres: number[] = [];
    const sphere = createSphere();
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
    this.#rootChildren = [...reader.childrenOf(root)];
    this.#tree = spheres.length ? new SphereTree(Float64Array.from(spheres)) : null;
  }

  /** Whether the root still has the children that were sorted. If not, something has loaded, or gone. */
  hasChildren(children: readonly Node[]): boolean {
    const sorted = this.#rootChildren;
    if (children.length !== sorted.length) return false;
    for (let i = 0; i < sorted.length; i++) if (children[i] !== sorted[i]) return false;
    return true;
  }

  /** Visits the nodes that may lie before a light, whether they are shown or not. */
  search(broadPhase: BroadPhase, visit: (node: Node) => void): void {
    this.#tree?.search(UNMOVED, broadPhase, (index) => visit(this.#inTree[index]));
    for (const node of this.#varying) visit(node);
  }
}
