// Writes the calls that give a game the flares that the panel has set. They are both TypeScript and JavaScript.
import { type Flare, type FlareDefinition, serializeFlare } from 'ecs-flare';
import { toRgb } from 'ecs-flare/internal';
import type { HostFlareOptions } from '../adapter/light-entity.js';
import type { SceneReader } from '../adapter/scene-reader.js';
import { type FlareChoices, presetNameOf } from './flare-choices.js';
import { type Inspected, topOf } from './flare-list.js';

/** The documented calls by which the scenes of three.js and of Babylon.js find their objects. */
interface SearchedScene {
  getObjectsByProperty?(property: string, value: string): object[];
  getNodes?(): { name: string }[];
  materials?: { name: string }[];
}

const quote = (text: string): string => `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;

/** An expression that finds an object in the game's `scene`; null if it is not there. A missing one gives `undefined`, which `addFlare` refuses. */
function findInScene(reader: SceneReader<object, unknown>, object: object): string | null {
  const sceneIndex = reader.roots.indexOf(topOf(reader, object));
  if (sceneIndex < 0) return null;
  const scene: SearchedScene = reader.roots[sceneIndex];
  const variable = sceneIndex ? `scene${sceneIndex + 1}` : 'scene';
  if (object === scene) return variable;
  const { name = '', type = '' } = object as { name?: string; type?: string };
  if (scene.getObjectsByProperty) {
    const [property, value] = name ? ['name', name] : ['type', type];
    const index = scene.getObjectsByProperty(property, value).indexOf(object);
    return `${variable}.getObjectsByProperty('${property}', ${quote(value)})[${index}]`;
  }
  for (const [call, items = []] of Object.entries({ 'getNodes()': scene.getNodes?.(), materials: scene.materials })) {
    const index = items.filter((item) => item.name === name).indexOf(object as { name: string });
    if (index >= 0) return `${variable}.${call}.filter(({ name }) => name === ${quote(name)})[${index}]`;
  }
  return null;
}

/** A number, a switch, a text, a list or a record of those as source code. */
function literalOf(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (!value || typeof value !== 'object') return `${value}`;
  if ('length' in value) return `[${Array.from(value as ArrayLike<unknown>, literalOf).join(', ')}]`;
  return `{ ${fieldsOf(value).join(', ')} }`;
}

const fieldsOf = (record: object): string[] =>
  Object.entries(record).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${literalOf(value)}`));

/** Writes one program. */
class CodeWriter {
  readonly #calls: string[] = [];
  readonly #files = new Map<FlareDefinition, string>();
  #usesPresets = false;

  constructor(
    readonly adapter: Inspected,
    readonly choices: FlareChoices,
  ) {}

  /** An expression for a flare; null for one that the game has made itself. */
  #nameFlare(flare: Flare): string | null {
    const definition = this.choices.definitionOf(flare);
    if (definition) {
      const variable = this.#files.get(definition) ?? `flareFromFile${this.#files.size + 1}`;
      this.#files.set(definition, variable);
      return variable;
    }
    const preset = presetNameOf(flare);
    this.#usesPresets ||= !!preset;
    return preset ? `presets.${preset}` : null;
  }

  /** `addFlare` with all the options of an object. If one cannot be written out, `setFlare` leaves that to the game. */
  addCall(object: object, { flare, light, ...numbers }: HostFlareOptions): void {
    const target = findInScene(this.adapter.sync.reader, object);
    if (!target) return;
    const flareName = flare && this.#nameFlare(flare);
    const isWhole = flareName !== null && !light?.method;
    const writtenLight = isWhole && light ? { ...light, color: light.color && toRgb(light.color) } : undefined;
    const fields = [...(flareName ? [`flare: ${flareName}`] : []), ...fieldsOf({ ...numbers, light: writtenLight })];
    if (fields.length) this.#calls.push(`flares.${isWhole ? 'add' : 'set'}Flare(${target}, { ${fields.join(', ')} });`);
    else if (isWhole) this.#calls.push(`flares.addFlare(${target});`);
  }

  finish(): string {
    const imports = [
      ...(this.#files.size ? ["import { createFlare } from 'ecs-flare';"] : []),
      ...(this.#usesPresets ? ["import * as presets from 'ecs-flare/presets';"] : []),
    ];
    const files = [...this.#files].map(
      ([definition, variable]) => `const ${variable} = createFlare(${serializeFlare(definition).trimEnd()});`,
    );
    const calls = [
      '// Run this once the scene is built, after any addFlare of your own.',
      `flares.intensity = ${this.adapter.intensity};`,
      ...this.#calls,
    ];
    return `${[imports.join('\n'), ...files, calls.join('\n')].filter(Boolean).join('\n\n')}\n`;
  }
}

/** The code for the master intensity and for the flares of some objects. It needs the variables `flares` and `scene`. */
export function writeCode(adapter: Inspected, choices: FlareChoices, objects: readonly object[]): string {
  const writer = new CodeWriter(adapter, choices);
  for (const object of objects) {
    const options = adapter.sync.lights.optionsOf(object);
    if (options) writer.addCall(object, options);
  }
  return writer.finish();
}
