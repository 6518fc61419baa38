import { expect, test } from 'vitest';
import { within } from '../../../../tools/test/use-module.js';
import { FLAT, useDrawing } from './rig.js';

const { call, draw } = useDrawing();

test('an image that is broken or too large is reported, and the other elements still draw', async () => {
  const images = ['data:image/png;base64,AAAA', await call('imageUrl', 2049, 1)].map((image) => ({
    kind: 'image',
    image,
  }));
  const { errors, at } = await draw([...images, { kind: 'circle', ...FLAT, size: [0.5, 0.5] }]);
  expect(errors.sort()).toEqual([
    expect.stringContaining('did not load'),
    expect.stringContaining('is 2049 by 1, but must be a loaded picture of 1 to 2048'),
  ]);
  expect([at(0, 0), at(150, 150)]).toEqual([255, 0]);
});

test('an image that the game has not loaded is reported once, and the other elements still draw', async () => {
  const images = [0, 1].map((position) => ({ kind: 'image', image: 'art/ghost.png', position }));
  const { errors, at } = await draw(
    [...images, { kind: 'circle', ...FLAT, size: [0.5, 0.5] }],
    {},
    { skipsLoading: true },
  );
  expect(errors).toEqual(['ecs-flare: image "art/ghost.png" needs loadImages or setImage.']);
  expect([at(0, 0), at(150, 150)]).toEqual([255, 0]);
});

test('pictures with and without colour management draw side by side', async () => {
  const picture = { kind: 'image', image: 'quarters', colorSpace: 'linear', size: [0.2, 0.2], intensity: 0.2 };
  const { rgb } = await draw([
    { ...picture, offset: [-0.2, 0] },
    { ...picture, offset: [0.2, 0], colorManaged: false },
  ]);
  expect([rgb(-115, 35)[0], rgb(45, 35)[0]]).toEqual([within(124, 2), within(51, 2)]);
});
