import { convertLensFlareSystem } from '@ecs-flare/renderer/babylon';
import { expect, test } from 'vitest';

const flare = { size: 0.2, position: 0.5, color: [1, 0.5, 0], textureName: 'flare.png' };
const system = { id: 'a', name: 'sun', emitterId: 'lamp', borderLimit: 300, flares: [flare] };

test('an object, its text and its bytes convert alike', () => {
  const converted = convertLensFlareSystem(system, 'art/');
  expect(converted).toMatchObject({
    emitterId: 'lamp',
    flare: { kind: 'Flare', name: 'sun' },
    definition: { name: 'sun', elements: [{ image: 'art/flare.png', position: 0.5 }] },
  });
  const text = `\uFEFF${JSON.stringify(system)}`;
  for (const form of [text, Buffer.from(text, 'utf16le')])
    expect(convertLensFlareSystem(form, 'art/')).toEqual(converted);
});

test.each([
  [{}, 'LensFlareSystem.flares is undefined'],
  [{ flares: [{ ...flare, color: 'red' }] }, 'LensFlareSystem.flares[0].color is "red"'],
  [{ flares: [flare, { ...flare, textureName: '' }] }, 'LensFlareSystem.flares[1].textureName is ""'],
  ['{', 'not valid JSON'],
])('%j is refused with its cause', (given, message) => {
  expect(() => convertLensFlareSystem(given)).toThrow(message);
});

test('a whole scene file converts, or its error points to lensFlareSystems', () => {
  const scene = { meshes: [], cameras: [] };
  const text = JSON.stringify({ ...scene, lensFlareSystems: [system] });
  expect(convertLensFlareSystem(text)).toEqual(convertLensFlareSystem(system));
  for (const lensFlareSystems of [undefined, [], [system, system]]) {
    expect(() => convertLensFlareSystem({ ...scene, lensFlareSystems })).toThrow('lensFlareSystems');
  }
});
