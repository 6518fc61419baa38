import { integerIn, isBoolean, numberIn, oneOf, reject } from '../checks/arguments.js';
import { FLARE_FORMAT_VERSION, type FlareDefinition, flareSchema, MAX_SPRITES } from './definition.js';
import type { Schema } from './field.js';
import { validateLens } from './validate-lens.js';

// Each reader returns the value that it was given, or a copy if there is a shorthand anywhere inside it.

function readList(schema: Schema, value: unknown, path: string): unknown {
  const { items, prefixItems, shorthand, minItems = 0, maxItems = 0 } = schema;
  const list = shorthand?.expand(value) ?? value;
  if (!Array.isArray(list) || list.length < minItems || list.length > maxItems) {
    const orShort = shorthand ? `, or ${shorthand.allowed}` : '';
    reject(path, value, `a list of ${minItems ? '' : 'at most '}${maxItems}${orShort}`);
  }
  const copy: unknown[] = [];
  for (let i = 0; i < list.length; i++) {
    copy.push(read(items ?? prefixItems?.[i] ?? {}, list[i], `${path}[${i}]`));
    if (items?.prefixItems && i && list[i][0] < list[i - 1][0]) {
      reject(`${path}[${i}][0]`, list[i][0], `at least that of the point before, ${list[i - 1][0]}`);
    }
  }
  return copy.every((item, i) => item === list[i]) ? list : copy;
}

function readObject(schema: Schema, value: unknown, path: string): unknown {
  if (!value || typeof value !== 'object' || Array.isArray(value)) reject(path, value, 'an object');
  const fields = value as Record<string, unknown>;
  let chosen = schema;
  if (schema.oneOf) {
    const names = schema.oneOf.map((option) => option.properties?.kind.default);
    oneOf(...names)(fields.kind, `${path}.kind`);
    chosen = schema.oneOf[names.indexOf(fields.kind)];
  }
  const { properties = {}, required = [] } = chosen;
  const copy: Record<string, unknown> = {};
  for (const key in fields) {
    if (!Object.hasOwn(properties, key))
      reject(`a key of ${path}`, key, `one of ${Object.keys(properties).join(', ')}`);
    if (fields[key] !== undefined) copy[key] = read(properties[key], fields[key], `${path}.${key}`);
  }
  for (const key of required) if ((fields[key] ?? '') === '') reject(`${path}.${key}`, fields[key], 'given');
  return Object.keys(copy).every((key) => copy[key] === fields[key]) ? value : copy;
}

function read(schema: Schema, value: unknown, path: string): unknown {
  const { type, minimum = 0, maximum = 0, maxLength = 0 } = schema;
  if (schema.enum) oneOf(...schema.enum)(value, path);
  else if (type === 'number') numberIn(minimum, maximum)(value, path);
  else if (type === 'integer') integerIn(minimum, maximum)(value, path);
  else if (type === 'boolean') isBoolean(value, path);
  else if (type === 'array') return readList(schema, value, path);
  else if (type !== 'string') return readObject(schema, value, path);
  else if (typeof value !== 'string' || value.length > maxLength) {
    reject(path, value, `text of at most ${maxLength} characters`);
  }
  return value;
}

/**
 * Returns `value` as a flare, or throws an error with the path to the first wrong field and what is allowed there. If it
 * holds shorthands, the result is a copy with them expanded.
 */
export function validateFlare(value: unknown): FlareDefinition {
  const version = (value as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > FLARE_FORMAT_VERSION) {
    reject('flare.version', version, `${FLARE_FORMAT_VERSION}: the file is of a newer format, so update ecs-flare`);
  }
  const flare = read(flareSchema, value, 'flare') as FlareDefinition;
  let sprites = 0;
  const { elements } = flare;
  elements.forEach((element, i) => {
    sprites += element.series?.count ?? 1;
    if (element.kind === 'polygon' && element.blades && element.blades < 3) {
      reject(`flare.elements[${i}].blades`, element.blades, '0, or from 3 to 16');
    }
    if (element.kind === 'lens') validateLens(element, `flare.elements[${i}]`);
  });
  const lenses = elements.filter(({ kind, enabled = true }) => kind === 'lens' && enabled).length;
  if (lenses > 1) reject('the number of enabled lenses in flare.elements', lenses, 'at most 1');
  if (sprites > MAX_SPRITES) reject('the number of sprites in flare.elements', sprites, `at most ${MAX_SPRITES}`);
  return flare;
}
