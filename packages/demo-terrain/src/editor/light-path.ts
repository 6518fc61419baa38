/** In normalized device coordinates a second. */
const SPEED = 0.45;

/** A figure of eight that comes near the centre and each corner. */
const FIGURE: number[][] = Array.from({ length: 97 }, (_, i) => {
  const angle = (i / 96) * 2 * Math.PI;
  return [-0.92 * Math.cos(angle), 0.7 * Math.sin(2 * angle) + 0.12];
});

/** A way for the light to travel, forth and back at an even speed. */
export class LightPath {
  #points = FIGURE;
  #travelled = 0;

  /** Takes another way, unless it has no length. */
  set(points: number[][]): void {
    if (points.some((point) => `${point}` !== `${points[0]}`)) this.#points = points;
    this.#travelled = 0;
  }

  /** Goes on for some time, and returns the light's place. */
  advance(seconds: number): number[] {
    const points = this.#points;
    const steps = points.slice(1).map(([x, y], i) => Math.hypot(x - points[i][0], y - points[i][1]));
    const length = steps.reduce((sum, step) => sum + step);
    this.#travelled = (this.#travelled + seconds * SPEED) % (2 * length);
    let left = length - Math.abs(length - this.#travelled);
    let i = 0;
    while (i < steps.length - 1 && left > steps[i]) left -= steps[i++];
    return points[i].map((from, axis) => from + (points[i + 1][axis] - from) * (left / steps[i] || 0));
  }
}
