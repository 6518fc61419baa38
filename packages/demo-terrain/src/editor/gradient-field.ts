import { colorAt } from 'ecs-flare/internal';
import { element } from '../app/page.js';
import { fromHex, roundColor, toHex } from './color.js';
import { createPointList, type OnValue } from './point-list.js';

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
      moved: ([across], stop) => [Number(across.toFixed(3)), ...(stop?.slice(1) ?? roundColor(colorAt(stops, across)))],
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
