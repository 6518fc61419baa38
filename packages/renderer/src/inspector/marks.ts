import { measureCanvas } from './canvas-box.js';
import type { ListedFlare } from './flare-list.js';
import { MarkLayer } from './mark-layer.js';
import { type Mark, markAt, type Point, placeLabels, placeMarks } from './place-marks.js';
import type { LampReading, Readings } from './readings.js';

/** Keeps a mark on each lamp and sun in the picture. */
export class Marks {
  /** The panel's switch. */
  isOn = true;
  readonly #layer = new MarkLayer();
  #lamps: readonly LampReading[] = [];
  #marks: readonly Mark[] = [];
  #pointer: Point | null = null;
  /** The frame, the canvas's box and the pointer that the layer shows; empty if the lamps have been read since. */
  #drawnFor = '';

  /** It follows the pointer until `signal` aborts. */
  constructor(
    readonly readings: Readings,
    signal: AbortSignal,
  ) {
    const follow = ({ clientX, clientY }: PointerEvent): void => {
      this.#pointer = { x: clientX, y: clientY };
    };
    for (const type of ['pointermove', 'pointerdown'] as const)
      addEventListener(type, follow, { capture: true, passive: true, signal });
    signal.addEventListener('abort', () => this.#layer.remove());
  }

  /** Reads each lamp's visibility and reason anew. */
  read(flares: readonly ListedFlare[]): void {
    this.#lamps = this.isOn ? this.readings.readLamps(flares) : [];
    this.#drawnFor = '';
  }

  /** Moves the marks to where the last render had their lamps, and to where the canvas is now. */
  draw(): void {
    const { canvas, enabled, core } = this.readings.adapter;
    // While the flares are off, no render says where the lamps are.
    const hasMarks = this.isOn && enabled && canvas instanceof HTMLCanvasElement;
    const box = hasMarks && measureCanvas(canvas);
    const state = JSON.stringify([core.clock.frameNumber, box, this.#pointer]);
    if (state === this.#drawnFor) return;
    this.#drawnFor = state;
    this.#marks = box ? placeMarks(this.#lamps, this.readings.passes, box) : [];
    if (!box) {
      this.#layer.remove();
      return;
    }
    const picked = this.#pointer ? markAt(this.#marks, this.#pointer) : undefined;
    this.#layer.draw(canvas, this.#marks, placeLabels(this.#marks, box.shown, picked));
  }

  /** The flare whose mark is at a point of the window. */
  flareAt(point: Point): ListedFlare | undefined {
    return markAt(this.#marks, point)?.lamp.flare;
  }
}
