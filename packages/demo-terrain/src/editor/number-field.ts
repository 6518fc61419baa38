import { element } from '../app/page.js';
import type { OnValue } from './point-list.js';
import type { SliderRange } from './slider-ranges.js';
import { numberBox } from './text-box.js';

/** The steps of a logarithmic slider. */
const STEPS = 1000;

/** A row of the inspector. It has the classes of lil-gui, so that it lines up with that library's own. */
export const createRow = (className: string, name: string, ...controls: HTMLElement[]): HTMLElement =>
  element(
    'div',
    { className: `lil-controller ${className}` },
    element('div', { className: 'lil-name' }, name),
    element('div', { className: 'lil-widget' }, ...controls),
  );

/** One row of the inspector, and what shows a value in it. */
export interface NumberField {
  root: HTMLElement;
  show(value: number): void;
}

/** A slider over a number's useful range, with a box that takes any value. */
export function createNumberField(name: string, initial: number, range: SliderRange, onValue: OnValue): NumberField {
  const { min, max, isLogarithmic, isWhole, endsAtZero } = range;
  const [from, to, step] = isLogarithmic
    ? [0, STEPS, 1]
    : [min, max, isWhole ? 1 : 10 ** Math.floor(Math.log10((max - min) / 100))];
  const slider = element('input', {
    type: 'range',
    min: `${from}`,
    max: `${to}`,
    step: `${step}`,
    ariaLabel: `${name} slider`,
  });
  function readSlider(): number {
    if (endsAtZero && !slider.valueAsNumber) return 0;
    const value = isLogarithmic ? min * (max / min) ** (slider.valueAsNumber / STEPS) : slider.valueAsNumber;
    return isWhole ? Math.round(value) : Number(value.toPrecision(3));
  }
  function placeSlider(value: number): number {
    slider.value = `${isLogarithmic ? (STEPS * Math.log(Math.max(value, min) / min)) / Math.log(max / min) : value}`;
    return value;
  }
  const box = numberBox(name, placeSlider(initial), (read) => onValue(() => placeSlider(read()), true));
  for (const type of ['input', 'change']) {
    slider.addEventListener(type, () => {
      box.value = `${readSlider()}`;
      onValue(readSlider, type === 'change');
    });
  }
  return {
    root: createRow('slider', name, box, slider),
    show(value): void {
      box.value = `${placeSlider(value)}`;
    },
  };
}

/** The two rows of a pair. With `canLink` a switch follows, which is on at first and makes the two keep their ratio. */
export function createPairField(
  name: string,
  initial: number[],
  range: SliderRange,
  canLink: boolean,
  onValue: OnValue,
): HTMLElement[] {
  const link = element('input', { type: 'checkbox', checked: canLink });
  let pair = initial;
  /** The pair as of the last edit of one side alone, so that rounding cannot wear the ratio away. */
  let shape = initial;
  const fields = initial.map((value, side) =>
    createNumberField(`${name} ${'xy'[side]}`, value, range, (read, isFinal) =>
      onValue(() => setSide(side, read() as number), isFinal),
    ),
  );
  function setSide(side: number, value: number): number[] {
    const linked = Number((value * (shape[side] ? shape[1 - side] / shape[side] : 1)).toPrecision(4));
    pair = pair.map((old, i) => (i === side ? value : link.checked ? linked : old));
    if (!link.checked) shape = pair;
    fields[1 - side].show(pair[1 - side]);
    return pair;
  }
  const rows = fields.map(({ root }) => root);
  return canLink ? [...rows, element('label', { className: 'link' }, link, 'link sides')] : rows;
}
