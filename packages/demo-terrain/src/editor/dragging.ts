import { OCCLUDER_SIDE, type PreviewState } from './preview.js';

/** What a drag tells of itself. */
export interface DragListener {
  moved(): void;
  lightTaken(): void;
  /** Gets each place that the light has been dragged through. */
  lightLeft(way: number[][]): void;
}

/** Lets the pointer drag the occluder by its body, and the light from anywhere else. */
export function enableDragging(
  canvas: HTMLCanvasElement,
  state: Pick<PreviewState, 'light' | 'occluder'>,
  listener: DragListener,
): void {
  let dragged: { place: number[]; grip: number[] } | null = null;
  let way: number[][] = [];
  const pointAt = ({ offsetX, offsetY }: PointerEvent): number[] => [
    (offsetX / canvas.clientWidth) * 2 - 1,
    1 - (offsetY / canvas.clientHeight) * 2,
  ];
  const move = (event: PointerEvent): void => {
    if (!dragged) return;
    for (const [axis, value] of pointAt(event).entries()) {
      dragged.place[axis] = Math.max(-1.5, Math.min(1.5, value - dragged.grip[axis]));
    }
    way.push([...dragged.place]);
    listener.moved();
  };
  canvas.addEventListener('pointerdown', (event) => {
    const { occluder, light } = state;
    const grip = pointAt(event).map((value, axis) => value - (occluder?.[axis] ?? Infinity));
    const across = (Math.abs(grip[0]) * canvas.clientWidth) / canvas.clientHeight;
    dragged =
      occluder && Math.max(across, Math.abs(grip[1])) < OCCLUDER_SIDE
        ? { place: occluder, grip }
        : { place: light, grip: [0, 0] };
    way = [];
    if (dragged.place === light) listener.lightTaken();
    canvas.setPointerCapture(event.pointerId);
    move(event);
  });
  canvas.addEventListener('pointermove', move);
  canvas.addEventListener('lostpointercapture', () => {
    if (dragged?.place === state.light) listener.lightLeft(way);
    dragged = null;
  });
}
