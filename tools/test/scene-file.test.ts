import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseScene } from '../src/scene/parse-scene.js';

const text = readFileSync(new URL('../../scenes/zenith.scene.json', import.meta.url), 'utf8');
const original = JSON.parse(text);

test('a scene opens whole, as editors save it', () => {
  const windows = `\uFEFF${JSON.stringify(original, null, '\t').replaceAll('\n', '\r\n')}`;
  const files = [
    Buffer.from(text),
    Buffer.from(windows),
    Buffer.from(windows, 'utf16le'),
    Buffer.from(windows, 'utf16le').swap16(),
  ];
  for (const file of files) expect(parseScene(file)).toEqual(original);
});

const faults: [string, (scene: any) => unknown][] = [
  ['viewport[0] is 100000, but must be a whole number from 1 to 4096', (scene) => scene.viewport.fill(100000)],
  ['camera is undefined, but must be an object', (scene) => delete scene.camera],
  [
    'camera.up is [0, 2, 0], but must be not parallel to camera.forward',
    (scene) => Object.assign(scene.camera, { up: [0, 2, 0] }),
  ],
  ['camera.far is 0.01, but must be more than camera.near', (scene) => Object.assign(scene.camera, { far: 0.01 })],
  ['meshes.quad.indices[0] is 4, but must be under the vertex count, 4', (scene) => scene.meshes.quad.indices.fill(4)],
  ['meshes.quad.positions[0] is null', (scene) => scene.meshes.quad.positions.fill(null)],
  [
    'meshes.quad.uvs is undefined, but must be 8 numbers',
    (scene) =>
      Object.assign(scene.meshes.quad, { uvs: undefined, alpha: { width: 1, height: 1, data: [0], cutoff: 0.5 } }),
  ],
  [
    'occluders[1].mesh is "toString", but must be a name in meshes: quad',
    (scene) => Object.assign(scene.occluders[1], { mesh: 'toString' }),
  ],
  ['a key of occluders[0] is "opactiy"', (scene) => Object.assign(scene.occluders[0], { opactiy: 1 })],
  ['lights[2].toLight is [0, 0, 0], but must be not all zero', (scene) => scene.lights[2].toLight.fill(0)],
  ['lights[0].type is "spot"', (scene) => Object.assign(scene.lights[0], { type: 'spot' })],
  [
    'lights is a list of 9000, but must be a list of at most 8192',
    (scene) => Object.assign(scene, { lights: Array(9000).fill(0) }),
  ],
  ['the file is of a newer format', (scene) => Object.assign(scene, { version: 2 })],
];
test.each(faults)('%s', (message, spoil) => {
  const scene = structuredClone(original);
  spoil(scene);
  expect(() => parseScene(Buffer.from(JSON.stringify(scene)))).toThrow(message);
});
