import { type Batch, type FrameLight, mergeResult, type ViewFrame } from 'ecs-flare/internal';

/** The answers of a method that reach the CPU some frames after they were asked for. */
export class LateResults {
  readonly #answers = new WeakMap<FrameLight, { fraction: number; frame: number }>();

  /** Keeps a light's visible fraction as of `frame`. */
  put(light: FrameLight, fraction: number, frame: number): void {
    const answer = this.#answers.get(light) ?? { fraction, frame };
    if (frame < answer.frame) return;
    answer.fraction = fraction;
    answer.frame = frame;
    this.#answers.set(light, answer);
  }

  /** Gives each light of a batch its newest answer. A light with none, or one from before a break, stays dark. */
  apply({ cpuResults }: ViewFrame, batch: Batch): void {
    for (let i = 0; i < batch.count; i++) {
      const light = batch.lights[i];
      const answer = this.#answers.get(light);
      if (answer && answer.frame >= light.sinceFrame) mergeResult(cpuResults, light, answer.fraction, answer.frame);
      else mergeResult(cpuResults, light, 0, -1);
    }
  }
}
