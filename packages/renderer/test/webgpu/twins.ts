import * as presets from 'ecs-flare/presets';
import { expect } from 'vitest';
import digests from '../../../../tools/src/check/preset-digests.json';
import { bytesOf } from '../../../../tools/src/check/preset-pictures.js';
import { errorOf } from '../../../../tools/src/scene/error.js';

/** The presets that bake soonest, for the quick tier. One has a traced lens. */
export const QUICK_PRESETS = ['anamorphic', 'headlamp', 'streetlamp', 'wide'];
export const OTHER_PRESETS = Object.keys(presets).filter((name) => !QUICK_PRESETS.includes(name));

/** Checks how alike the two devices' pictures are. */
export function expectTwins({ decibels, worstBlock, changed }: Record<string, number>) {
  expect(changed).toBeGreaterThan(100);
  expect(decibels).toBeGreaterThanOrEqual(40);
  // A faint ghost can go missing within 40 dB of the whole picture.
  expect(worstBlock).toBeLessThanOrEqual(0.6);
}

/** The same for a preset, which must also be as `npm run gallery` last drew it. */
export function expectPreset(name: string, { digest, ...likeness }: any) {
  expectTwins(likeness);
  expect(errorOf(bytesOf(digest), bytesOf((digests as any)[name])).worst).toBeLessThanOrEqual(2);
}
