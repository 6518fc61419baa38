import { createFlare, type Flare, type FlareDefinition, type FlareElement } from 'ecs-flare';
import {
  type ImageFlareDefinition,
  isAmount,
  numberIn,
  numbers,
  type PlainImage,
  parseJson,
  reject,
} from 'ecs-flare/internal';
import { convertedFlares } from './converted-flares.js';

/** A flare from `convertLensFlareSystem`. */
export interface ConvertedFlare {
  /** For `addFlare`. */
  flare: Flare;
  /** What it is made from, for `serializeFlare` or to change. */
  definition: FlareDefinition;
  /** The id of the node that it belonged to, for `scene.getNodeById`. */
  emitterId: string | null;
}

interface Serialized {
  name?: string;
  emitterId?: string;
  borderLimit?: number;
  flares: { size: number; position: number; color: number[]; textureName: string }[];
}

interface SerializedScene {
  lensFlareSystems?: Serialized[];
  meshes?: unknown;
  cameras?: unknown;
}

/** The element that draws as a `LensFlare` with these fields and its default blend does. */
export const toElement = (image: string, size: number, position: number, color: readonly number[]): PlainImage => ({
  kind: 'image',
  image,
  colorSpace: 'linear',
  useAlpha: false,
  colorManaged: false,
  blend: 'add',
  // Babylon counts from the centre to the light, and a size of 2 fills the view's width.
  position: 1 - position,
  size: [size / 2, size / 2],
  sizeUnit: 'width',
  tint: [color[0], color[1], color[2]],
  lightColor: 0,
});

/** The fields of a flare that dims toward the picture's edge as a `LensFlareSystem` does. */
export const fadesOf = (borderLimit: number): Omit<ImageFlareDefinition, 'version' | 'elements'> => ({
  offScreenMargin: 0,
  edgeFade: 0,
  edgeFadePixels: borderLimit,
  followVisiblePart: 0,
});

/**
 * Reads what Babylon's `LensFlareSystem.serialize()` writes, or a scene file that has one system, as an object, as text
 * or as bytes. It keeps only the file names of its textures, so `rootUrl` goes before each (default none).
 */
export function convertLensFlareSystem(serialized: unknown, rootUrl = ''): ConvertedFlare {
  const isText = typeof serialized === 'string' || serialized instanceof Uint8Array;
  const read = (isText ? parseJson(serialized, 'the LensFlareSystem') : serialized) as Serialized & SerializedScene;
  const isScene = !!read && !read.flares && (read.lensFlareSystems ?? read.meshes ?? read.cameras) !== undefined;
  if (isScene && read.lensFlareSystems?.length !== 1) {
    reject("a scene's lensFlareSystems", read.lensFlareSystems, 'a list of one. Convert each of its items by itself');
  }
  const system = isScene ? (read.lensFlareSystems?.[0] as Serialized) : read;
  if (!Array.isArray(system?.flares)) {
    reject('LensFlareSystem.flares', system?.flares, 'a list, as LensFlareSystem.serialize() writes it');
  }
  const { name, emitterId, borderLimit = 300 } = system;
  isAmount(borderLimit, 'LensFlareSystem.borderLimit');
  const elements = system.flares.map((flare, i): FlareElement => {
    const path = `LensFlareSystem.flares[${i}]`;
    const { size, position, color, textureName } = flare ?? {};
    numberIn(0, 1000)(size, `${path}.size`);
    numberIn(-99, 99)(position, `${path}.position`);
    numbers(3, 0, 1000)(color, `${path}.color`);
    if (!textureName || typeof textureName !== 'string')
      reject(`${path}.textureName`, textureName, "a picture's file name");
    return toElement(rootUrl + textureName, size, position, color);
  });
  const fades = fadesOf(borderLimit);
  const definition: FlareDefinition = { version: 1, name: String(name ?? '').slice(0, 200), ...fades, elements };
  const flare = createFlare(definition);
  convertedFlares.set(
    flare,
    system.flares.map(({ textureName }) => ({ image: rootUrl + textureName, fileName: textureName })),
  );
  return { flare, definition, emitterId: emitterId ?? null };
}
