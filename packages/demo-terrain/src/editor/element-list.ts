import type { FlareDefinition } from 'ecs-flare';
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
    grip.onlostpointercapture = (): void => {
      grip.onpointermove = null;
      move(index, to);
    };
  });
  return grip;
}

/** Gives a list a row for the whole flare, and one for each of `count` elements. */
function createRows(list: HTMLElement, count: number, actions: ListActions): void {
  const row = (index: number): HTMLElement =>
    element('li', {}, element('button', { onclick: () => actions.select(index), className: 'pick' }));
  const rows = Array.from({ length: count }, (_, index) => row(index));
  for (const [index, each] of rows.entries()) {
    const box = element('input', { type: 'checkbox', ariaLabel: 'Shown' });
    box.onchange = (): void => actions.enable(index, box.checked);
    each.prepend(box);
    each.append(createGrip(index, rows, actions.move));
  }
  list.replaceChildren(row(-1), ...rows);
}

/** Shows a flare's elements in a list. The rows stay if they can, since a click on one may be what has just ended an edit. */
export function showElements(
  list: HTMLElement,
  { name, elements }: FlareDefinition,
  selected: number,
  actions: ListActions,
): void {
  if (list.children.length !== elements.length + 1) createRows(list, elements.length, actions);
  const labels = [
    `Whole flare: ${name || 'no name'}`,
    ...elements.map((each) => (each.name ? `${each.name} (${each.kind})` : each.kind)),
  ];
  list.querySelectorAll('li').forEach((row, i) => {
    row.ariaCurrent = i - 1 === selected ? 'true' : null;
    row.style.translate = '';
  });
  list.querySelectorAll('button').forEach((button, i) => {
    if (button.textContent !== labels[i]) button.textContent = labels[i];
  });
  list.querySelectorAll('input').forEach((box, i) => {
    box.checked = elements[i].enabled ?? true;
  });
}
