import type { AnyFlareDefinition } from 'ecs-flare';
import { element } from '../app/page.js';

/** What the user can do in the list. The index -1 is the whole flare. */
export interface ListActions {
  select(index: number): void;
  enable(index: number, isEnabled: boolean): void;
  move(from: number, to: number): void;
}

/** Lets a row be dragged by its grip. The others make room as it passes their middles. */
function createGrip(index: number, rows: HTMLElement[], move: ListActions['move']): HTMLElement {
  const grip = element('span', { className: 'grip', title: 'Drag to reorder' }, '≡');
  grip.addEventListener('pointerdown', ({ pointerId, clientY: startY }) => {
    const step = rows[index].offsetHeight;
    let to = index;
    grip.setPointerCapture(pointerId);
    grip.onpointermove = ({ clientY }): void => {
      to = Math.max(0, Math.min(rows.length - 1, index + Math.round((clientY - startY) / step)));
      rows.forEach((row, i) => {
        const shift = i === index ? clientY - startY : i > index && i <= to ? -step : i < index && i >= to ? step : 0;
        row.style.translate = `0 ${shift}px`;
      });
    };
    grip.onlostpointercapture = (): void => move(index, to);
  });
  return grip;
}

/** Fills a list with a row for the whole flare and one for each of its elements. */
export function showElements(
  list: HTMLElement,
  flare: AnyFlareDefinition,
  selected: number,
  actions: ListActions,
): void {
  const row = (index: number, name: string): HTMLElement =>
    element(
      'li',
      { ariaCurrent: index === selected ? 'true' : null },
      element('button', { onclick: () => actions.select(index), className: 'pick' }, name),
    );
  const rows = flare.elements.map(({ name, kind }, index) => row(index, name ? `${name} (${kind})` : kind));
  flare.elements.forEach(({ enabled = true }, index) => {
    const onchange = (): void => actions.enable(index, !enabled);
    rows[index].prepend(element('input', { type: 'checkbox', checked: enabled, ariaLabel: 'Shown', onchange }));
    rows[index].append(createGrip(index, rows, actions.move));
  });
  list.replaceChildren(row(-1, `Whole flare: ${flare.name || 'no name'}`), ...rows);
}
