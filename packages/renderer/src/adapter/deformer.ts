import type { Bounds } from 'ecs-flare';

/** What moves a mesh's vertices. */
export interface Rig {
  /** For each morph target, how far it moves each vertex. */
  morphs: ArrayLike<number>[];
  /** The same number of bones and of weights for each vertex; empty without skinning. */
  joints: ArrayLike<number>;
  weights: ArrayLike<number>;
}

/** The state of a rig in one frame. */
export interface Pose {
  morphWeights: ArrayLike<number>;
  /** Sixteen numbers a bone, from the bind pose to the mesh's local space; null without skinning. */
  bones: ArrayLike<number> | null;
}

/** Morphs and skins on the CPU. The bounds cost little, so the vertices need only move when a light is behind them. */
export class Deformer {
  readonly #rest: ArrayLike<number>;
  readonly #rig: Rig;
  readonly #influences: number;
  /** The bind-pose box of the vertices that each bone moves; without skinning, one of all. */
  readonly #boxes: (number[] | undefined)[] = [];
  /** For each morph target, the farthest that it moves a vertex along each axis. */
  readonly #reaches: number[][];
  readonly #posed: Float32Array;

  constructor(rest: ArrayLike<number>, rig: Rig) {
    this.#rest = rest;
    this.#rig = rig;
    this.#influences = rig.joints.length / (rest.length / 3) || 0;
    this.#posed = new Float32Array(rest.length);
    for (let i = 0; i < rest.length; i++) {
      const first = Math.floor(i / 3) * this.#influences;
      for (let k = first; k < first + (this.#influences || 1); k++) {
        if (this.#influences && !rig.weights[k]) continue;
        const bone = this.#influences ? rig.joints[k] : 0;
        const box = this.#boxes[bone] ?? [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity];
        box[i % 3] = Math.min(box[i % 3], rest[i]);
        box[3 + (i % 3)] = Math.max(box[3 + (i % 3)], rest[i]);
        this.#boxes[bone] = box;
      }
    }
    this.#reaches = rig.morphs.map((moves) => {
      const reach = [0, 0, 0];
      for (let i = 0; i < moves.length; i++) reach[i % 3] = Math.max(reach[i % 3], Math.abs(moves[i]));
      return reach;
    });
  }

  /** A box that holds the posed mesh: a blend of bones lies within the hull of their own results. Null if not finite. */
  bounds({ morphWeights, bones }: Pose): Bounds | null {
    const pad = [0, 1, 2].map((k) =>
      this.#reaches.reduce((sum, reach, t) => sum + reach[k] * Math.abs(morphWeights[t]), 0),
    );
    const min = [Infinity, Infinity, Infinity];
    const max = [-Infinity, -Infinity, -Infinity];
    this.#boxes.forEach((box = [], bone) => {
      for (let axis = 0; axis < 3; axis++) {
        let centre = bones ? bones[bone * 16 + 12 + axis] : 0;
        let extent = 0;
        for (let k = 0; k < 3; k++) {
          const factor = bones ? bones[bone * 16 + k * 4 + axis] : +(k === axis);
          centre += (factor * (box[k] + box[k + 3])) / 2;
          extent += Math.abs(factor) * ((box[k + 3] - box[k]) / 2 + pad[k]);
        }
        min[axis] = Math.min(min[axis], centre - extent);
        max[axis] = Math.max(max[axis], centre + extent);
      }
    });
    return [...min, ...max].every(Number.isFinite) ? { min, max } : null;
  }

  /** The posed positions, in an array that the next call reuses. */
  pose({ morphWeights, bones }: Pose): Float32Array {
    const { morphs, joints, weights } = this.#rig;
    const out = this.#posed;
    out.set(this.#rest);
    morphs.forEach((moves, target) => {
      const weight = morphWeights[target];
      for (let i = 0; weight && i < out.length; i++) out[i] += moves[i] * weight;
    });
    for (let at = 0, k = 0; bones && at < out.length; at += 3) {
      const x = out[at];
      const y = out[at + 1];
      const z = out[at + 2];
      out[at] = out[at + 1] = out[at + 2] = 0;
      for (const end = k + this.#influences; k < end; k++) {
        for (let axis = 0, m = joints[k] * 16; weights[k] && axis < 3; axis++, m++) {
          out[at + axis] += weights[k] * (bones[m] * x + bones[m + 4] * y + bones[m + 8] * z + bones[m + 12]);
        }
      }
    }
    return out;
  }
}
