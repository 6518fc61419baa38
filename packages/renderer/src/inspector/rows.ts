// The rows that the panel's folders are made of. lil-gui's class names differ between its versions, so none is used here.
import type { Controller, GUI } from 'lil-gui';

/** A value that lives in the game, which may change it too. */
export interface Setting<Value> {
  get(): Value;
  set(value: Value): void;
}

/** A control for a setting. */
export interface Row {
  readonly controller: Controller;
  /** Shows the value again if it has changed. */
  refresh(): void;
}

/** A setting as the property `value` of an object, which is how lil-gui takes one. */
export const asProperty = <Value>({ get, set }: Setting<Value>): { value: Value } =>
  Object.defineProperty({} as { value: Value }, 'value', { get, set });

/** The values of a slider. */
export interface SliderRange {
  /** Default 0. */
  least?: number;
  /** It grows to hold any value that the game sets, but not past `limit`. */
  most: number;
  /** Default: none. */
  limit?: number;
  /** Default: any value may be typed. */
  step?: number;
}

/** Adds a slider. */
export function addSlider(gui: GUI, name: string, setting: Setting<number>, range: SliderRange): Row {
  const { least = 0, most, limit = Infinity, step } = range;
  const controller = gui.add(asProperty(setting), 'value', least, most, step).name(name);
  let top = most;
  let shown: number | undefined;
  const refresh = (): void => {
    const value = setting.get();
    if (value === shown) return;
    shown = value;
    if (value > top) top = Math.min(value * 2, limit);
    controller.max(top).updateDisplay();
  };
  return { controller, refresh };
}

/** Adds a button. */
export function addButton(gui: GUI, name: string, press: () => void): Controller {
  return gui.add({ press }, 'press').name(name);
}

/** Adds a paragraph of plain text. */
export function addNote(gui: GUI, style = ''): HTMLElement {
  const note = document.createElement('div');
  note.style.cssText = `padding: var(--spacing) var(--padding); line-height: 1.35; overflow-wrap: anywhere;
    user-select: text; -webkit-user-select: text; ${style}`;
  return gui.$children.appendChild(note);
}

/** Sets an element's text unless it has that, so that what the user has selected in it stays selected. */
export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Whether an element is laid out, which it is not in a closed folder or a hidden container. */
export const isLaidOut = (element: HTMLElement): boolean => element.getClientRects().length > 0;
