// What a user sees of an inspector, and does with it.
import { pause } from '../games/probe.js';

const all = <Found extends Element>(selector: string, within: ParentNode = document) => [
  ...within.querySelectorAll<Found & HTMLElement>(selector),
];

export const panel = () => document.querySelector<HTMLElement>('.ecs-flare-inspector')!;

const titleOf = (folder: Element) => folder.firstElementChild as HTMLElement;

export const titles = () => all('.lil-gui', panel()).map((folder) => titleOf(folder).textContent);

/** A flare's folder, or with no title the panel. */
export const folder = (title?: string) =>
  title ? all('.lil-gui', panel()).find((each) => titleOf(each).textContent === title)! : panel();

export const toggle = (title: string) => titleOf(folder(title)).click();

/** The input, the list or the button of a row. */
export function control(name: string, title?: string) {
  const row = all(':scope > :last-child > *', folder(title)).find((each) =>
    all('[id^=lil-gui-name]', each).some(({ textContent }) => textContent === name),
  );
  return row!.querySelector<HTMLInputElement>('input, select, button')!;
}

export function enter(value: string | number, name: string, title?: string) {
  const input = control(name, title);
  input.value = `${value}`;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}

export const choices = (title: string) => all('option', folder(title)).map(({ textContent }) => textContent);

export const reason = (title: string) => folder(title).lastElementChild!.lastElementChild!.textContent;

export const message = () => panel().querySelector('[role=status]')!.textContent;

export const labels = () => all('.ecs-flare-marks text').map(({ textContent }) => textContent);

/** The centre of each ring in the window, from left to right. */
export function rings(kind = 'edge') {
  const path = document.querySelector<SVGPathElement>(`.ecs-flare-marks [data-rings=${kind}]`);
  return [...(path?.getAttribute('d') ?? '').matchAll(/M(\S+) ([^a]+)a(\S+)/g)]
    .map(([, x, top, radius]) => new DOMPoint(+x, +top + +radius).matrixTransform(path!.getScreenCTM()!))
    .map(({ x, y }) => [x, y])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

/** Drops files, by name and content, and says whether the page's own handler got them and the browser's default was stopped. */
export function drop(files: Record<string, BlobPart>, target: Element, [clientX, clientY] = [0, 0]) {
  const dataTransfer = new DataTransfer();
  for (const [name, content] of Object.entries(files)) dataTransfer.items.add(new File([content], name));
  const init = { dataTransfer, clientX, clientY, bubbles: true, cancelable: true };
  if (target.dispatchEvent(new DragEvent('dragover', init)))
    throw new Error('A browser would not let the files be dropped.');
  const event = new DragEvent('drop', init);
  let reachesPage = false;
  const hear = () => {
    reachesPage = true;
  };
  addEventListener('drop', hear);
  target.dispatchEvent(event);
  removeEventListener('drop', hear);
  return { reachesPage, isTaken: event.defaultPrevented };
}

/** Waits until something holds. */
export async function until(holds: () => unknown) {
  for (const end = performance.now() + 60_000; !holds(); await pause(20))
    if (performance.now() > end) throw new Error(`This never held: ${holds}`);
}
