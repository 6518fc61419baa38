import { element } from '../app/page.js';
import { createPointList, type OnValue } from './point-list.js';
import { svg } from './svg.js';
import { numberBox } from './text-box.js';

const round = (value: number): number => Number(value.toPrecision(3));

/** A curve of the format, drawn as a graph. `key` is its field's name. */
export function createCurveField(key: string, initial: number[][], maxPoints: number, onValue: OnValue): HTMLElement {
  const usualWidth = key.endsWith('Distance') ? 100 : key.endsWith('Angle') ? 90 : key.endsWith('Disc') ? 0.1 : 1;
  // With no points, these two are the input itself, and the others are 1.
  const start = [
    [0, ['brightnessByVisibility', 'curve'].includes(key) ? 0 : 1],
    [usualWidth, 1],
  ];
  let [width, height] = [usualWidth, 2];
  const line = svg('polyline');
  const range = element('span', { className: 'range' });
  const mark = element('span', { className: 'mark', title: 'Where the light is now' });
  const graph = svg('svg', { viewBox: '0 0 1 1', preserveAspectRatio: 'none' }, line);
  const plot = element(
    'div',
    { className: 'plot curve', ariaLabel: `${key}: click to add a point` },
    graph,
    range,
    mark,
  );
  // The stage keeps these properties up to date, for the mark.
  const input = /By(Distance|Disc|Angle|Screen|Visibility)$/.exec(key)?.[1].toLowerCase();
  if (input) plot.style.setProperty('--input', `var(--light-${input})`);
  else mark.remove();
  const placeOf = ([x, y]: number[]): number[] => [x / width, 1 - y / height];
  return createPointList(
    plot,
    initial,
    {
      maxPoints,
      start,
      placeOf,
      moved: ([across, down]) => [round(across * width), round((1 - down) * height)],
      paint(points, _, isSettled): void {
        const shown = points.length ? points : start;
        // The axes stay put under a drag, and grow once a point has come to their end.
        if (isSettled) {
          width = Math.max(usualWidth, round(shown[shown.length - 1][0] * (key.endsWith('Distance') ? 1.25 : 1)));
          height = Math.min(100, Math.max(2, ...shown.map(([, y]) => round(y * 1.25))));
        }
        const level = [[0, shown[0][1]], ...shown, [width, shown[shown.length - 1][1]]];
        line.setAttribute('points', level.map(placeOf).join(' '));
        line.classList.toggle('unset', !points.length);
        plot.style.setProperty('--width', `${width}`);
        range.textContent = `0 to ${width} across, 0 to ${height} up`;
      },
      controlsOf(point, set): HTMLElement[] {
        const edited = [...point];
        return ['Input', 'Factor'].map((name, axis) =>
          numberBox(name, point[axis], (read) => set(() => Object.assign(edited, { [axis]: read() }), true)),
        );
      },
    },
    onValue,
  );
}
