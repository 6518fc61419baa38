import type { FlareDefinition, LensElement } from 'ecs-flare';
import flareSchema from 'ecs-flare/flare.schema.json';
import GUI, { type Controller } from 'lil-gui';
import { element } from '../app/page.js';
import { createColorField } from './color-field.js';
import { createCurveField } from './curve-field.js';
import type { FlareDocument } from './document.js';
import { createGradientField } from './gradient-field.js';
import { createLensPanel } from './lens-panel.js';
import { createNumberField, createPairField, createRow } from './number-field.js';
import { type Path, valueAt } from './path.js';
import type { OnValue } from './point-list.js';
import { type SliderRange, sliderRangeOf } from './slider-ranges.js';
import { parseTypedList, textBox } from './text-box.js';

/** The part of JSON Schema that the flare's uses. */
interface Schema {
  type?: string;
  description?: string;
  default?: unknown;
  minimum?: number;
  maximum?: number;
  maxItems?: number;
  enum?: unknown[];
  prefixItems?: Schema[];
  items?: Schema | boolean;
  properties?: Record<string, Schema>;
  oneOf?: Schema[];
  /** A field's full form, then its shorthand. */
  anyOf?: Schema[];
}

/** Hears of an edit. It is final when the slider is let go or the field is left. */
export type OnEdit = (path: Path, read: () => unknown, isFinal: boolean) => void;

const root = flareSchema as unknown as Schema;
const elementSchemas = (root.properties?.elements.items as Schema | undefined)?.oneOf ?? [];

/** The kinds of element. */
export const KINDS = elementSchemas.map((schema) => schema.properties?.kind.default as string);

const HIDDEN = ['version', '$schema', 'elements', 'kind', 'enabled', 'surfaces', 'fNumber', 'keep', 'ghosts'];

/** The fields of every element that also apply to a lens's traced ghosts. */
const OF_GHOSTS = ['name', 'tint', 'intensity', 'lightColor', 'brightnessByScreen', 'blend', 'resolution'];

/** What comes first, under no title: colour, brightness, size and place. */
const FIRST = ['name', 'tint', 'intensity', 'size', 'scale', 'position'];

/** The groups that follow a kind's own fields. A field in none of them comes last. */
const GROUPS: Record<string, string[]> = {
  'more colour': ['gradient', 'lightColor', 'fringe', 'dimWithDistance'],
  'more place': ['offset', 'angleOffsetDeg', 'movement', 'rotationDeg', 'alignToAxis', 'sizeUnit'],
  'at the edge': [
    'brightnessByScreen',
    'scaleByScreen',
    'edgeStretch',
    'edgeCutoff',
    'offScreenMargin',
    'edgeFade',
    'edgeFadePixels',
  ],
  'by the light': ['referenceLux', 'luxExponent', 'referenceDisc', 'discExponent', 'followVisiblePart'],
  drawing: ['blend', 'resolution'],
};

/** Whether the user has opened or closed a group, by its title. It outlasts an inspector. */
const isOpenByTitle = new Map<string, boolean>();

function addGroup(gui: GUI, title: string, isOpen = true): GUI {
  const folder = gui.addFolder(title).open(isOpenByTitle.get(title) ?? isOpen);
  // A folder's own state changes with the same click, just before.
  folder.$title.addEventListener('click', () => isOpenByTitle.set(title, !folder._closed));
  return folder;
}

const label = (key: string): string => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function addField(gui: GUI, key: string, schema: Schema, value: unknown, isInPixels: boolean, edit: OnValue): void {
  const holder = { value: value as never };
  const wire = (controller: Controller): unknown =>
    controller.name(label(key)).onFinishChange(() => edit(() => holder.value, true));
  const rangeOf = ({ minimum = 0, maximum = 0, type }: Schema): SliderRange =>
    sliderRangeOf(key === 'size' && isInPixels ? 'sizeInPixels' : key, minimum, maximum, type === 'integer');
  if (schema.enum) wire(gui.add(holder, 'value', schema.enum as never[]));
  else if (key === 'tint') gui.$children.append(createColorField(key, value as number[], edit));
  else if (schema.prefixItems) {
    const range = rangeOf(schema.prefixItems[0]);
    gui.$children.append(...createPairField(label(key), value as number[], range, key === 'size', edit));
  } else if (key === 'coatingsNm') {
    const box = textBox(label(key), (value as number[]).join(' '), (text) => edit(() => parseTypedList(text), true));
    gui.$children.append(createRow('list', label(key), box));
  } else if (schema.type === 'array') {
    const [points, most] = [value as number[][], schema.maxItems ?? 0];
    const field =
      key === 'gradient' ? createGradientField(points, most, edit) : createCurveField(key, points, most, edit);
    field.prepend(element('span', {}, label(key)));
    gui.$children.append(field);
  } else if (typeof value === 'number')
    gui.$children.append(createNumberField(label(key), value, rangeOf(schema), edit).root);
  else if (key === 'image' && `${value}`.startsWith('data:'))
    gui.add({ value: 'in the file' }, 'value').name(key).disable();
  else wire(gui.add(holder, 'value'));
}

const meaningOf = ({ description = '' }: Schema): HTMLElement =>
  element('p', { className: 'meaning' }, description.replaceAll('`', ''));

function addFields(gui: GUI, fields: [string, Schema][], flare: FlareDefinition, path: Path, onEdit: OnEdit): void {
  for (const [key, forms] of fields) {
    const field = { ...forms, ...forms.anyOf?.[0] };
    const at = [...path, key];
    if (field.properties) {
      const folder = addGroup(gui, key, !!valueAt(flare, at));
      folder.$children.append(meaningOf(field));
      addFields(folder, Object.entries(field.properties), flare, at, onEdit);
    } else {
      const isInPixels = valueAt(flare, [...path, 'sizeUnit']) === 'pixels';
      addField(gui, key, field, valueAt(flare, at) ?? field.default, isInPixels, (read, isFinal) =>
        onEdit(at, read, isFinal),
      );
      gui.$children.append(meaningOf(field));
    }
  }
}

/** The controls of one element, or of the whole flare. */
export interface Inspector {
  /** Brings what it draws up to date. `reach` is the light's distance from the centre, where a corner is 1. */
  follow(flare: FlareDefinition, reach: number): void;
  destroy(): void;
}

/** Builds the controls of one element, or with -1 those of the whole flare, from the published schema. */
export function createInspector(
  container: HTMLElement,
  { flare, untickedGains }: FlareDocument,
  selected: number,
  onEdit: OnEdit,
): Inspector {
  const kind = flare.elements[selected]?.kind;
  const gui = new GUI({ container, title: kind ?? 'whole flare' });
  const { properties = {} } = kind ? elementSchemas[KINDS.indexOf(kind)] : root;
  const path = kind ? ['elements', selected] : [];
  const common = Object.entries(properties).filter(([key]) => !HIDDEN.includes(key));
  // A kind's own fields come last in the schema.
  const own = common.splice(common.findIndex(([key]) => key === 'series') + 1 || common.length);
  const add = (to: GUI, fields: [string, Schema][]): void => addFields(to, fields, flare, path, onEdit);
  /** Takes some fields out of `common`, in the order of their keys. */
  const take = (keys: string[]): [string, Schema][] =>
    keys.flatMap((key) => {
      const index = common.findIndex(([other]) => other === key);
      return index < 0 ? [] : common.splice(index, 1);
    });
  const destroy = (): void => gui.destroy();
  if (kind !== 'lens') {
    add(gui, take(FIRST));
    for (const [title, fields] of [
      ['shape', own],
      ...Object.entries(GROUPS).map(([name, keys]) => [name, take(keys)] as const),
    ] as const)
      if (fields.length) add(addGroup(gui, title), fields);
    add(gui, common);
    return { follow: () => undefined, destroy };
  }
  const panel = createLensPanel(
    (key) => meaningOf(properties[key]),
    untickedGains,
    (read, isFinal) => onEdit(path, read, isFinal),
  );
  add(gui, take(FIRST.filter((key) => OF_GHOSTS.includes(key))));
  gui.$children.append(panel.root);
  add(addGroup(gui, 'traced ghosts'), [...own, ...take(OF_GHOSTS)]);
  add(addGroup(gui, 'polygons that stand in', false), common);
  return { follow: ({ elements }, reach) => panel.show(elements[selected] as LensElement, reach), destroy };
}
