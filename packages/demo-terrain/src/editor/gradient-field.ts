import { element } from '../app/page.js';
import { fromHex, toHex } from './color.js';
import { createPointList, type OnValue } from './point-list.js';

/** The colour of some stops at a place. With none it is white. */
function colorAt(stops: number[][], place: number): number[] {
  const before = stops.filter(([at]) => at <= place).pop() ?? stops[0] ?? [0, 1, 1, 1];
  const after = stops.find(([at]) => at > place) ?? before;
  const t = after === before ? 0 : (place - before[0]) / (after[0] - before[0]);
  return [1, 2, 3].map((i) => Number((before[i] + (after[i] - before[i]) * t).toFixed(4)));
}

/** A gradient of the format, drawn as a bar from t = 0 to 1. */
export function createGradientField(initial: number[][], maxPoints: number, onValue: OnValue): HTMLElement {
  const plot = element('div', { className: 'plot gradient', ariaLabel: 'gradient: click to add a stop' });
  let stops = initial;
  return createPointList(
    plot,
    initial,
    {
      maxPoints,
      start: [],
      placeOf: ([at]) => [at, 0.5],
      moved: ([across], stop) => [Number(across.toFixed(3)), ...(stop?.slice(1) ?? colorAt(stops, across))],
      paint(points, handles): void {
        stops = points;
        // In steps, since the renderer mixes linear light and CSS does not.
        const steps = Array.from({ length: 33 }, (_, i) => toHex(colorAt(points, i / 32)));
        plot.style.background = `linear-gradient(to right, ${steps})`;
        for (const [i, stop] of points.entries()) handles[i].style.background = toHex(stop.slice(1));
      },
      controlsOf([at, ...color], set): HTMLElement[] {
        const picker = element('input', { type: 'color', value: toHex(color), ariaLabel: 'Colour of the stop' });
        for (const type of ['input', 'change'])
          picker.addEventListener(type, () => set(() => [at, ...fromHex(picker.value)], type === 'change'));
        return [picker];
      },
    },
    onValue,
  );
}
