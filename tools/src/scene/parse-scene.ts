import { MAX_LIGHTS, MAX_OCCLUDERS } from 'ecs-flare';
import { type Check, checkThat, integerIn, numberIn, oneOf, parseJson, reject } from 'ecs-flare/internal';
import { vec3 } from 'gl-matrix';
import type { Scene, SceneMesh } from './scene.js';

/** The largest scene file, in bytes: 64 MiB. */
export const MAX_SCENE_BYTES = 64 * 2 ** 20;

const MAX_VIEWPORT = 4096;
const MAX_TRIANGLES = 1_000_000;

const isText = checkThat('text', (value) => typeof value === 'string');
const isCoordinate = numberIn(-1e30, 1e30);
const isLength = numberIn(1e-12, 1e30);

const listOf =
  (item: Check, min: number, max = min, step = 1): Check =>
  (value, field) => {
    if (!Array.isArray(value) || value.length < min || value.length > max || value.length % step) {
      const length = min === max ? `${min}` : `at most ${max}`;
      reject(field, value, `a list of ${length}${step > 1 ? `, whose length divides by ${step}` : ''}`);
    }
    for (let i = 0; i < value.length; i++) item(value[i], `${field}[${i}]`);
  };

function checkIsObject(value: unknown, field: string): asserts value is Record<string, unknown> {
  if (!value || typeof value !== 'object' || Array.isArray(value)) reject(field || 'the scene', value, 'an object');
}

const objectOf =
  (required: Record<string, Check>, optional: Record<string, Check> = {}): Check =>
  (value, field) => {
    checkIsObject(value, field);
    const all = { ...required, ...optional };
    for (const key of Object.keys(value)) {
      if (!Object.hasOwn(all, key))
        reject(`a key of ${field || 'the scene'}`, key, `one of ${Object.keys(all).join(', ')}`);
    }
    for (const key in all) if (key in required || key in value) all[key](value[key], field ? `${field}.${key}` : key);
  };

const isPoint = listOf(isCoordinate, 3);

const nonZero =
  (length: number): Check =>
  (value, field) => {
    listOf(isCoordinate, length)(value, field);
    if (!(Math.hypot(...(value as number[])) > 1e-100)) reject(field, value, 'not all zero');
  };

const isScale: Check = (value, field) => {
  isPoint(value, field);
  if ((value as number[]).includes(0)) reject(field, value, 'three numbers that are not zero');
};

const isMesh: Check = (value, field) => {
  objectOf(
    {
      positions: listOf(isCoordinate, 0, MAX_TRIANGLES * 9, 3),
      indices: listOf(integerIn(0, 2 ** 32), 0, MAX_TRIANGLES * 3, 3),
    },
    {
      uvs: listOf(isCoordinate, 0, MAX_TRIANGLES * 6, 2),
      alpha: objectOf({
        width: integerIn(1, 4096),
        height: integerIn(1, 4096),
        data: listOf(numberIn(0, 255), 0, 4096 ** 2),
        cutoff: numberIn(0, 1),
      }),
    },
  )(value, field);
  const { positions, indices, uvs, alpha } = value as SceneMesh;
  const vertices = positions.length / 3;
  const past = indices.findIndex((index) => index >= vertices);
  if (past >= 0) reject(`${field}.indices[${past}]`, indices[past], `under the vertex count, ${vertices}`);
  if ((uvs || alpha) && uvs?.length !== vertices * 2)
    reject(`${field}.uvs`, uvs, `${vertices * 2} numbers, two a vertex`);
  if (alpha && alpha.data.length !== alpha.width * alpha.height) {
    reject(`${field}.alpha.data`, alpha.data, `width times height, ${alpha.width * alpha.height}, numbers`);
  }
};

const isLight: Check = (value, field) => {
  checkIsObject(value, field);
  const type = oneOf('directional', 'point');
  type(value.type, `${field}.type`);
  const fields: Record<string, Check> =
    value.type === 'point'
      ? { type, position: isPoint, radius: isLength }
      : { type, toLight: nonZero(3), angularDiameterDeg: numberIn(1e-9, 179) };
  objectOf(fields, { color: listOf(numberIn(0, 1e6), 3), flare: isText })(value, field);
};

const isScene = objectOf(
  {
    viewport: listOf(integerIn(1, MAX_VIEWPORT), 2),
    camera: objectOf({
      position: isPoint,
      forward: nonZero(3),
      up: nonZero(3),
      fovYDeg: numberIn(1e-6, 179),
      near: isLength,
      far: isLength,
    }),
    meshes(value, field) {
      checkIsObject(value, field);
      for (const [name, mesh] of Object.entries(value)) isMesh(mesh, `${field}.${name}`);
    },
    occluders: listOf(
      objectOf(
        { mesh: isText, position: isPoint },
        { rotation: nonZero(4), scale: isScale, opacity: numberIn(0, 1), tint: listOf(numberIn(0, 1), 3) },
      ),
      0,
      MAX_OCCLUDERS,
    ),
    lights: listOf(isLight, 0, MAX_LIGHTS),
  },
  { version: oneOf(1), about: isText },
);

/** Reads a scene file's bytes. An error names the field and the cause. */
export function parseScene(bytes: Uint8Array): Scene {
  const scene = parseJson(bytes, 'the file') as Scene;
  if (typeof scene?.version === 'number' && scene.version > 1)
    reject('version', scene.version, '1: the file is of a newer format, so update ecs-flare');
  isScene(scene, '');
  const { camera, meshes, occluders } = scene;
  if (camera.far <= camera.near) reject('camera.far', camera.far, `more than camera.near, ${camera.near}`);
  const [forward, up] = [camera.forward, camera.up].map((way) => vec3.normalize([], way));
  if (vec3.length(vec3.cross([], forward, up)) < 1e-9) reject('camera.up', camera.up, 'not parallel to camera.forward');
  const triangles = Object.values(meshes).reduce((sum, mesh) => sum + mesh.indices.length / 3, 0);
  if (triangles > MAX_TRIANGLES) reject('the number of triangles in meshes', triangles, `at most ${MAX_TRIANGLES}`);
  occluders.forEach(({ mesh }, i) => {
    if (Object.hasOwn(meshes, mesh)) return;
    reject(`occluders[${i}].mesh`, mesh, `a name in meshes: ${Object.keys(meshes).slice(0, 20).join(', ')}`);
  });
  return scene;
}
