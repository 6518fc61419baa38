import { createFlare } from 'ecs-flare';
import { copyCanvas } from '../../../../tools/src/scene/rigs.js';

export const [WIDTH, HEIGHT] = [128, 72];

/** A bright glow, a thin streak and faint ghosts, which tone mapping would each change in another way. */
export const FLARE = createFlare({
  version: 1,
  elements: [
    { kind: 'glow', size: 0.8, intensity: 1.5 },
    { kind: 'streak', size: [1.5, 0.05] },
    { kind: 'circle', position: 1.6, size: 0.3, intensity: 0.06, tint: [0.4, 1, 0.6] },
    { kind: 'polygon', position: 2.2, size: 24, sizeUnit: 'pixels', intensity: 0.04 },
  ],
});

/** Where the sun is, for an eye that looks along -z. */
export const TO_SUN = [-0.4, 0.2, -1] as const;

/** Red, green and blue of a canvas over a black page, top row first. Call it in the task that rendered. */
export function colorsOf(canvas: HTMLCanvasElement): number[] {
  const pen = copyCanvas(canvas);
  pen.globalCompositeOperation = 'destination-over';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  return [...pen.getImageData(0, 0, canvas.width, canvas.height).data].filter((_, i) => i % 4 < 3);
}

export const meanOf = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

export const worstChange = (a: number[], b: number[]) =>
  a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

/** Renders some frames, each in an animation frame of its own, and returns the last one's colours. */
export async function shown(canvas: HTMLCanvasElement, render: () => unknown, frames = 2) {
  for (let frame = 0; frame < frames; frame++) {
    await new Promise(requestAnimationFrame);
    render();
  }
  return colorsOf(canvas);
}

/** A scene on one stack: a dark blue sky, a sun, and a wall that can hide it. */
export interface Stack {
  flares: { enabled: boolean };
  /** Sets the exposure, and divides the sky and the sun by it. */
  expose(exposure: number): void;
  hide(isHidden: boolean): void;
  shoot(): Promise<number[]>;
  dispose(): void;
}

/** At each exposure: the mean that the flare adds, of 255, and the most that it changes a channel while the sun is hidden. */
export async function measure(stack: Stack, exposures: number[]) {
  const shoot = (isOn: boolean) => Object.assign(stack.flares, { enabled: isOn }) && stack.shoot();
  const results = [];
  for (const exposure of exposures) {
    stack.expose(exposure);
    stack.hide(false);
    const added = meanOf(await shoot(true)) - meanOf(await shoot(false));
    stack.hide(true);
    results.push({ added, hidden: worstChange(await shoot(true), await shoot(false)) });
  }
  stack.dispose();
  return results;
}
