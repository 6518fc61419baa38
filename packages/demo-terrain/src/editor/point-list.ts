import { element } from '../app/page.js';

/** Hears of a field's new value. It is final when the pointer lets go or the field is left. */
export type OnValue = (read: () => unknown, isFinal: boolean) => void;

/** How a curve or a gradient shows its points, and what the pointer does to them. */
export interface PointView {
  maxPoints: number;
  /** Where a point shows, from 0 to 1 across and down the plot. */
  placeOf(point: number[]): number[];
  /** A point moved to such a place. Without one, a new point there. */
  moved(place: number[], point?: number[]): number[];
  /** The points that an empty list gets with its first one. */
  start: number[][];
  /** Paints what lies under the handles. `isSettled` is false during a drag. */
  paint(points: number[][], handles: HTMLElement[], isSettled: boolean): void;
  /** Controls for the chosen point. */
  controlsOf(point: number[], set: (read: () => number[], isFinal: boolean) => void): HTMLElement[];
}

const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

/** Points in rising order that are added by a click, dragged, and removed by a double click, a key or a button. */
export function createPointList(
  plot: HTMLElement,
  initial: number[][],
  view: PointView,
  onValue: OnValue,
): HTMLElement {
  let points = initial;
  let chosen = -1;
  let isDragging = false;
  const handles: HTMLElement[] = [];
  const controls = element('div', { className: 'point-controls' });

  function paint(): void {
    for (const spare of handles.splice(points.length)) spare.remove();
    while (handles.length < points.length) handles.push(plot.appendChild(element('span', { className: 'handle' })));
    view.paint(points, handles, !isDragging);
    points.forEach((point, i) => {
      const [left, top] = view.placeOf(point).map((part) => `${part * 100}%`);
      Object.assign(handles[i].style, { left, top });
      handles[i].classList.toggle('chosen', i === chosen);
    });
  }

  function change(next: number[][], isFinal: boolean): void {
    points = next;
    paint();
    onValue(() => points, isFinal);
  }

  /** It cannot pass its neighbours. */
  function setChosen([x, ...rest]: number[], isFinal: boolean): void {
    const inOrder = clamp(x, points[chosen - 1]?.[0] ?? 0, points[chosen + 1]?.[0] ?? Infinity);
    change(
      points.map((point, i) => (i === chosen ? [inOrder, ...rest] : point)),
      isFinal,
    );
  }

  function removeChosen(): void {
    const rest = points.filter((_, i) => i !== chosen);
    if (rest.length === points.length) return;
    chosen = -1;
    change(rest, true);
    showControls();
  }

  /** A typed number may be none, which `onValue` then reports. */
  function setTyped(read: () => number[], isFinal: boolean): void {
    try {
      const typed = read();
      setChosen(typed, isFinal);
      if (points[chosen][0] !== typed[0]) showControls();
    } catch {
      onValue(read, isFinal);
    }
  }

  function showControls(): void {
    const remove = element('button', { type: 'button', onclick: removeChosen }, 'Remove point');
    controls.replaceChildren(...(points[chosen] ? [...view.controlsOf(points[chosen], setTyped), remove] : []));
  }

  function placeAt({ clientX, clientY }: PointerEvent): number[] {
    const { left, top, width, height } = plot.getBoundingClientRect();
    return [clamp((clientX - left) / width, 0, 1), clamp((clientY - top) / height, 0, 1)];
  }

  plot.tabIndex = 0;
  plot.addEventListener('pointerdown', (event) => {
    chosen = handles.indexOf(event.target as HTMLElement);
    if (chosen < 0 && points.length >= view.maxPoints) return;
    isDragging = true;
    plot.setPointerCapture(event.pointerId);
    if (chosen >= 0) return paint();
    const added = view.moved(placeAt(event));
    const next = [...(points.length ? points : view.start), added].sort((a, b) => a[0] - b[0]);
    chosen = next.indexOf(added);
    change(next, false);
  });
  plot.addEventListener('pointermove', (event) => {
    if (isDragging) setChosen(view.moved(placeAt(event), points[chosen]), false);
  });
  plot.addEventListener('lostpointercapture', () => {
    isDragging = false;
    change(points, true);
    showControls();
  });
  plot.addEventListener('dblclick', removeChosen);
  plot.addEventListener('keydown', ({ key }) => ['Delete', 'Backspace'].includes(key) && removeChosen());
  paint();
  return element('div', { className: 'points' }, plot, controls);
}
