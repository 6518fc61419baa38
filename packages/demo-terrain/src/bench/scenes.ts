import { mat4, quat, vec3 } from 'gl-matrix';
import street from '../../../../scenes/street.scene.json';
import { buildChunks, heightAt, skylineAngle } from '../terrain/land.js';
import { hash } from '../terrain/noise.js';

export const WIDTH = 1280;
export const HEIGHT = 720;
export const FOV_Y = (50 * Math.PI) / 180;
export const NEAR = 0.5;
export const FAR = 10000;

/** Each flare's sprites: 0 is at the light, and 1 at the picture's centre. */
export const SPRITE_PLACES = [0, 0.3, 0.55, 0.8, 1.1, 1.35, 1.6, 1.9];

/** A light that moves. */
export interface Lamp {
  home: number[];
  radius: number;
  /** How far it swings from home. */
  swing: number;
}

/** The sprites of a flare. */
export interface SpriteLook {
  spritePixels: number;
  /** Each sprite's brightness, low enough that their sum seldom reaches white. */
  brightness: number;
}

/** What each system is given. The camera looks along -z. */
export interface BenchScene extends SpriteLook {
  name: 'lamp' | 'street' | 'cinematic' | 'sun';
  eye: number[];
  meshes: { positions: Float32Array; indices: Uint16Array }[];
  objects: { mesh: number; matrix: number[] }[];
  lamps: Lamp[];
}

/** Writes where a lamp is in a frame. No lamp stands still, so no system can reuse a result. */
export function lampPosition(out: number[], { home, swing }: Lamp, index: number, frame: number): number[] {
  out[0] = home[0] + Math.sin(frame * 0.11 + index) * swing;
  out[1] = home[1] + Math.cos(frame * 0.07 + index * 2) * swing;
  out[2] = home[2];
  return out;
}

/** The boxes of the reference scene `street`. Past its 300 lamps, more stand at random in the same space. */
export function streetScene(name: 'street' | 'cinematic', count: number): BenchScene {
  const { positions, indices } = street.meshes.box;
  // The first has a box across its rim: we have a sun map to draw, and the peers still see its centre.
  const lamps = Array.from({ length: count }, (_, i): Lamp => {
    const { position, radius } = street.lights[(i + 11) % street.lights.length];
    const depth = -position[2];
    const scattered = [(hash(i, 1) - 0.5) * 1.3 * depth, 2 + (hash(i, 2) - 0.5) * 0.72 * depth, -depth];
    return { home: i < street.lights.length ? position : scattered, radius, swing: depth * 0.01 };
  });
  return {
    name,
    eye: street.camera.position,
    meshes: [{ positions: new Float32Array(positions), indices: new Uint16Array(indices) }],
    objects: street.occluders.map(({ position, rotation, scale }) => ({
      mesh: 0,
      matrix: mat4.fromRotationTranslationScale([], quat.normalize([], rotation), position, scale) as number[],
    })),
    lamps,
    spritePixels: name === 'street' ? 32 : 256,
    brightness: name === 'street' ? 0.3 : 0.15,
  };
}

/** The street's first lamp, and only the four boxes that lie nearest to the line of sight. */
export function lampScene(): BenchScene {
  const scene = streetScene('street', 1);
  const fromEye = (place: number[]): vec3 => vec3.subtract([], place, scene.eye);
  const angleOf = (matrix: number[]): number => vec3.angle(fromEye(matrix.slice(12)), fromEye(scene.lamps[0].home));
  const objects = scene.objects.sort((a, b) => angleOf(a.matrix) - angleOf(b.matrix)).slice(0, 4);
  return { ...scene, name: 'lamp', objects };
}

/** One sun that grazes the skyline of 500,000 triangles in 100 chunks. The peers need a place for it, not a direction. */
export function sunScene(): BenchScene {
  const seed = 7;
  const eye = [0, heightAt(0, 150, seed) + 20, 150];
  const meshes = buildChunks(10, 50, seed);
  const away = 8000;
  const home = [eye[0], eye[1] + away * Math.tan(skylineAngle(eye, 0, seed) + 0.006), eye[2] - away];
  return {
    name: 'sun',
    eye,
    meshes,
    objects: meshes.map((_, mesh) => ({ mesh, matrix: mat4.identity([]) as number[] })),
    lamps: [{ home, radius: away * 0.012, swing: 12 }],
    spritePixels: 128,
    brightness: 0.5,
  };
}

/** The one texture of all sprites: a soft grey disc on opaque black, 64 pixels across. */
export function spriteTexture(): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  const pixels = new Uint8ClampedArray(64 * 64 * 4).map((_, i) => {
    const fromCentre = Math.hypot(((i >> 2) & 63) - 31.5, (i >> 8) - 31.5) / 32;
    return i % 4 === 3 ? 255 : 255 * Math.max(0, 1 - fromCentre ** 2) ** 2;
  });
  canvas.getContext('2d')?.putImageData(new ImageData(pixels, 64), 0, 0);
  return canvas;
}
