import type { Rule } from './rule.js';
import type { SceneReader } from './scene-reader.js';

/** With more marked nodes than this, one walk of the scene costs less than a walk from each. */
const MAX_STARTS = 64;

/** What the game has said with `addOccluder` and `removeOccluder`. It keeps no node alive. */
export class Marks<Node extends object> {
  /** Null for a node that the game has taken out. */
  readonly #rules = new WeakMap<Node, Rule | null>();
  /** The nodes that have had a rule, and their number. One that is taken out or collected still counts. */
  readonly #counted = new WeakSet<Node>();
  #count = 0;
  #starts: WeakRef<Node>[] | null = [];

  /** False until the game marks something. Losing its last marked wall must not make the rest of its scene hide lights. */
  get hasAny(): boolean {
    return this.#count > 0;
  }

  /** The marked nodes; null once they are too many. */
  get starts(): readonly WeakRef<Node>[] | null {
    return this.#starts;
  }

  /** A node's own rule; null if it is taken out, and undefined if nothing is said of it. */
  get(node: Node): Rule | null | undefined {
    return this.#rules.get(node);
  }

  /** Gives a node a rule, with null takes it out, or with undefined forgets all that was ever said of it. */
  set(node: Node, rule: Rule | null | undefined): void {
    if (this.#starts) {
      const others = this.#starts.filter((start) => (start.deref() ?? node) !== node);
      if (rule) others.push(new WeakRef(node));
      this.#starts = others.length > MAX_STARTS ? null : others;
    }
    if (rule && !this.#counted.has(node)) {
      this.#counted.add(node);
      this.#count++;
    }
    if (rule !== undefined) this.#rules.set(node, rule);
    else {
      this.#rules.delete(node);
      if (this.#counted.delete(node)) this.#count--;
    }
  }

  /** The same as `get`, for the nearest node at or above one of which something is said. A helper is taken out. */
  nearest(reader: SceneReader<Node, unknown>, node: Node): Rule | null | undefined {
    for (let at: Node | null = node; at; at = reader.parentOf(at)) {
      const rule = this.#rules.get(at);
      if (rule !== undefined) return rule;
      if (reader.isHelper?.(at)) return null;
    }
    return undefined;
  }
}
