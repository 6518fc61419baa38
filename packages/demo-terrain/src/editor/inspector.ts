import type { FlareDefinition } from 'ecs-flare';
import flareSchema from 'ecs-flare/flare.schema.json';
import GUI, { type Controller } from 'lil-gui';
import { type Path, valueAt } from './document.js';

/** The part of JSON Schema that the flare's uses. */
interface Schema {
  type?: string;
  description?: string;
  default?: unknown;
  minimum?: number;
  maximum?: number;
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

/** A range wider than this makes a slider too coarse, so such a field gets a number to drag or type. */
const WIDEST_SLIDER = 64;
const HIDDEN = ['version', '$schema', 'elements', 'kind', 'enabled'];

// The exact sRGB curve, so that the picker shows "#ffaa00" for a file that says so.
const toSrgb = (linear: number): number => (linear <= 0.0031308 ? linear * 12.92 : 1.055 * linear ** (1 / 2.4) - 0.055);
const toLinear = (srgb: number): number => (srgb <= 0.04045 ? srgb / 12.92 : ((srgb + 0.055) / 1.055) ** 2.4);

const label = (key: string): string => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function addField(
  gui: GUI,
  key: string,
  schema: Schema,
  value: unknown,
  edit: (read: () => unknown, isFinal: boolean) => void,
): void {
  const wire = (controller: Controller, name: string, read: () => unknown, isLive = true): void => {
    controller.name(name).onFinishChange(() => edit(read, true));
    if (isLive) controller.onChange(() => edit(read, false));
    controller.domElement.title = schema.description ?? '';
  };
  const addNumber = (
    holder: Record<string, number>,
    at: string,
    { minimum = 0, maximum = 0, type }: Schema,
  ): Controller => {
    const step = type === 'integer' ? 1 : undefined;
    const slides = maximum - minimum <= WIDEST_SLIDER || key.endsWith('Deg');
    return slides ? gui.add(holder, at, minimum, maximum, step) : gui.add(holder, at, undefined, undefined, step);
  };
  const holder = { value: value as never };
  if (schema.enum) wire(gui.add(holder, 'value', schema.enum as never[]), label(key), () => holder.value, false);
  else if (key === 'tint') {
    // The picker works in sRGB bytes, and cannot show more than white.
    const scale = Math.max(1, ...(value as number[]));
    const color = { value: (value as number[]).map((linear) => Math.round(255 * toSrgb(linear / scale))) };
    wire(gui.addColor(color, 'value', 255), key, () =>
      color.value.map((shown) => Number((toLinear(shown / 255) * scale).toFixed(4))),
    );
  } else if (schema.prefixItems) {
    const parts: Record<string, number> = { ...(value as object) };
    schema.prefixItems.forEach((part, i) => {
      wire(addNumber(parts, `${i}`, part), `${label(key)} ${'xy'[i]}`, () => Object.values(parts));
    });
  } else if (schema.type === 'array') {
    const text = { value: JSON.stringify(value) };
    wire(gui.add(text, 'value'), label(key), () => JSON.parse(text.value || '[]'), false);
  } else if (typeof value === 'number') wire(addNumber(holder, 'value', schema), label(key), () => holder.value);
  else if (key === 'image' && `${value}`.startsWith('data:'))
    gui.add({ value: 'in the file' }, 'value').name(key).disable();
  else wire(gui.add(holder, 'value'), label(key), () => holder.value, false);
}

function addFields(gui: GUI, schema: Schema, flare: FlareDefinition, path: Path, onEdit: OnEdit): void {
  const fields = Object.entries(schema.properties ?? {}).filter(([key]) => !HIDDEN.includes(key));
  // A kind's own fields come last in the schema, and are the ones that people look for first.
  const own = fields.splice(fields.findIndex(([key]) => key === 'series') + 1 || fields.length);
  for (const [key, forms] of [...own, ...fields]) {
    const field = { ...forms, ...forms.anyOf?.[0] };
    const at = [...path, key];
    if (field.properties) addFields(gui.addFolder(key).open(!!valueAt(flare, at)), field, flare, at, onEdit);
    else addField(gui, key, field, valueAt(flare, at) ?? field.default, (read, isFinal) => onEdit(at, read, isFinal));
  }
}

/** Builds the controls of one element, or with -1 those of the whole flare, from the published schema. */
export function createInspector(container: HTMLElement, flare: FlareDefinition, selected: number, onEdit: OnEdit): GUI {
  const kind = flare.elements[selected]?.kind;
  const gui = new GUI({ container, title: kind ?? 'whole flare' });
  if (kind) addFields(gui, elementSchemas[KINDS.indexOf(kind)], flare, ['elements', selected], onEdit);
  else addFields(gui, root, flare, [], onEdit);
  return gui;
}
