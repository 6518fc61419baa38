import { reject } from '../../checks/arguments.js';
import { type LensElement, surfaceSchema } from '../../format/definition.js';
import { withDefaults } from '../../format/field.js';
import { parseJson } from '../../format/json-text.js';
import { validateFlare } from '../../format/validate.js';
import { type Draft, refuse } from './draft.js';

/** Reads `{ version: 1, name, source, surfaces }`, which may also have the `fNumber` and `sensorMm` of an element. */
export function readLensJson(text: string): Draft {
  const { version, source: _, ...fields } = parseJson(text, 'the lens file', 10_000) as Record<string, unknown>;
  if (version !== 1) reject("the lens file's version", version, '1');
  if ('elements' in fields) {
    // Opticians call the glasses of a lens its elements.
    const isFlare = Array.isArray(fields.elements) && fields.elements.every((element) => element?.kind);
    refuse(
      isFlare ? 'it is a flare, which parseFlare reads' : 'it has the key "elements", but must list its "surfaces"',
    );
  }
  let lens: LensElement;
  try {
    const flare = validateFlare({ version, elements: [{ ...fields, kind: 'lens' }] });
    lens = flare.elements[0] as LensElement;
  } catch (error) {
    refuse(
      (error as Error).message
        .replace(/^ecs-flare: |flare\.elements\[0\]\.|\.$/g, '')
        .replace('flare.elements[0]', 'the lens'),
    );
  }
  const { name = '', surfaces = [], fNumber, sensorMm } = lens;
  return {
    name,
    surfaces: surfaces.map((surface, i) => ({ ...withDefaults(surfaceSchema, surface), label: `surfaces[${i}]` })),
    fNumber,
    sensorMm,
    keepsSensor: true,
    warnings: [],
  };
}
