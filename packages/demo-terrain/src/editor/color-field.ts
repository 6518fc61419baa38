import { element } from '../app/page.js';
import { fromHex, roundColor, toHex } from './color.js';
import { createRow } from './number-field.js';
import type { OnValue } from './point-list.js';
import { parseTypedList, textBox } from './text-box.js';

/** The linear r, g, b of three or six hex digits, or three linear numbers. It throws for other text. */
function parseColor(text: string): number[] {
  const fromDigits = fromHex(text.trim().replace(/^#?/, '#'));
  if (fromDigits.length) return fromDigits;
  if (text.trim().split(/[\s;]+/).length === 3) return parseTypedList(text);
  throw new Error(`"${text}" is not a colour such as ffaa00 or 1 0.4 0, so nothing was changed.`);
}

/** A picker and a box for a linear colour. The picker cannot show more than white, so a picked colour keeps the old one's factor above that. */
export function createColorField(name: string, initial: number[], onValue: OnValue): HTMLElement {
  const picker = element('input', { type: 'color', ariaLabel: `${name} picker` });
  const box = textBox(name, '', (text) => onValue(() => show(parseColor(text)), true));
  let excess = 1;
  function showText(color: number[]): number[] {
    box.value = excess > 1 ? color.join(' ') : picker.value.slice(1);
    return color;
  }
  function show(color: number[]): number[] {
    excess = Math.max(1, ...color);
    picker.value = toHex(color.map((value) => Math.max(value, 0) / excess));
    return showText(color);
  }
  for (const type of ['input', 'change']) {
    picker.addEventListener(type, () => {
      const color = showText(roundColor(fromHex(picker.value).map((value) => value * excess)));
      onValue(() => color, type === 'change');
    });
  }
  show(initial);
  return createRow('tint', name, picker, box);
}
