import { integerIn, isBoolean, numberIn, oneOf, reject } from '../checks/arguments.js';
import { FLARE_FORMAT_VERSION, type FlareDefinition, flareSchema, MAX_SPRITES } from './definition.js';
import type { Schema } from './field.js';

function checkList({ items, prefixItems, minItems = 0, maxItems = 0 }: Schema, value: unknown, path: string): void {
  if (!Array.isArray(value) || value.length < minItems || value.length > maxItems) {
    reject(path, value, `a list of ${minItems ? '' : 'at most '}${maxItems}`);
  }
  for (let i = 0; i < value.length; i++) {
    check(items ?? prefixItems?.[i] ?? {}, value[i], `${path}[${i}]`);
    if (items?.prefixItems && i && value[i][0] < value[i - 1][0]) {
      reject(`${path}[${i}][0]`, value[i][0], `at least that of the point before, ${value[i - 1][0]}`);
    }
  }
}

function checkObject(schema: Schema, value: unknown, path: string): void {
  if (!value || typeof value !== 'object' || Array.isArray(value)) reject(path, value, 'an object');
  const fields = value as Record<string, unknown>;
  let chosen = schema;
  if (schema.oneOf) {
    const names = schema.oneOf.map((option) => option.properties?.kind.default);
    oneOf(...names)(fields.kind, `${path}.kind`);
    chosen = schema.oneOf[names.indexOf(fields.kind)];
  }
  const { properties = {}, required = [] } = chosen;
  for (const key in fields) {
    if (!Object.hasOwn(properties, key))
      reject(`a key of ${path}`, key, `one of ${Object.keys(properties).join(', ')}`);
    if (fields[key] !== undefined) check(properties[key], fields[key], `${path}.${key}`);
  }
  for (const key of required) if (!fields[key]) reject(`${path}.${key}`, fields[key], 'given');
}

function check(schema: Schema, value: unknown, path: string): void {
  const { type, minimum = 0, maximum = 0, maxLength = 0 } = schema;
  if (schema.enum) oneOf(...schema.enum)(value, path);
  else if (type === 'number') numberIn(minimum, maximum)(value, path);
  else if (type === 'integer') integerIn(minimum, maximum)(value, path);
  else if (type === 'boolean') isBoolean(value, path);
  else if (type === 'array') checkList(schema, value, path);
  else if (type !== 'string') checkObject(schema, value, path);
  else if (typeof value !== 'string' || value.length > maxLength) {
    reject(path, value, `text of at most ${maxLength} characters`);
  }
}

/** Returns `value` as a flare, or throws an error with the path to the first wrong field and what is allowed there. */
export function validateFlare(value: unknown): FlareDefinition {
  const flare = value as FlareDefinition;
  if (flare?.version > FLARE_FORMAT_VERSION) {
    reject(
      'flare.version',
      flare.version,
      `${FLARE_FORMAT_VERSION}: the file is of a newer format, so update ecs-flare`,
    );
  }
  check(flareSchema, value, 'flare');
  let sprites = 0;
  flare.elements.forEach((element, i) => {
    sprites += element.series?.count ?? 1;
    if (element.kind === 'polygon' && element.blades && element.blades < 3) {
      reject(`flare.elements[${i}].blades`, element.blades, '0, or from 3 to 16');
    }
  });
  if (sprites > MAX_SPRITES) reject('the number of sprites in flare.elements', sprites, `at most ${MAX_SPRITES}`);
  return flare;
}
