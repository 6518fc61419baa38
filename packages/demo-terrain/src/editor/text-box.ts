import { element } from '../app/page.js';

/** The number that was typed, with a point or a comma for decimals. It throws if the text is none. */
export function parseTyped(text: string): number {
  const value = Number(text.trim().replace(',', '.') || Number.NaN);
  if (!Number.isFinite(value)) throw new Error(`"${text}" is not a number, so nothing was changed.`);
  return value;
}

/** The numbers of a typed list. Spaces or semicolons part them, with or without a comma. */
export const parseTypedList = (text: string): number[] =>
  text
    .split(/,?[\s;]+/)
    .filter(Boolean)
    .map(parseTyped);

/** A box to type into. `set` hears of new text when the box is left, as it is with Enter. */
export function textBox(ariaLabel: string, value: string, set: (text: string) => void): HTMLInputElement {
  const box = element('input', { type: 'text', value, ariaLabel });
  box.onchange = (): void => set(box.value);
  box.onkeydown = ({ key }): void => (key === 'Enter' ? box.blur() : undefined);
  return box;
}

/** A `textBox` for a number. `set` gets what reads it, which may throw. */
export const numberBox = (ariaLabel: string, value: number, set: (read: () => number) => void): HTMLInputElement =>
  Object.assign(
    textBox(ariaLabel, `${value}`, (text) => set(() => parseTyped(text))),
    { inputMode: 'decimal', className: 'number' },
  );
