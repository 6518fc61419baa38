// What the property tests of both engines' readers share.
import { query } from 'bitecs';
import { createFlare, rayCast, readVisibility } from 'ecs-flare';
import { expect, vi } from 'vitest';
import { createDice, type Dice, seedsOf } from '../../../ecs-flare/test/random-edits.js';
import type { StubAdapter } from '../three/stub-adapter.js';

/** With no fade to wait for, `needsFrame` is true only while a result is still to come. */
export const AT_ONCE = {
  flare: createFlare({ version: 1, elements: [{ kind: 'glow' }] }),
  fadeInSeconds: 0,
  fadeOutSeconds: 0,
};

/** The options of an adapter in these tests. */
export const OPTIONS = {
  method: rayCast({ gridSize: 4 }),
  onProblem: ({ message }: { message: string }) => expect.fail(message),
};

/** An adapter on a scene, and one frame of it. */
export interface Attached {
  flares: StubAdapter<any, any>;
  errors: string[];
  render(): unknown;
  detach(): void;
}

/** A scene that is edited at random. */
export interface EditedScene {
  edits: Record<string, () => unknown>;
  /** The adapter that sees each edit. */
  followed: Attached;
  /** Attaches another, with the same flares and marks. */
  attach(): Attached;
  dispose?(): void;
}

/** Has a stub device answer each read of a texture in the frame after. */
export function answerReads(shared: any, bytesOf: (texture: any) => Uint8Array): void {
  const answers: (() => void)[] = [];
  shared.readTexture = ({ texture, done }: any) => {
    const bytes = bytesOf(texture).slice();
    return answers.push(() => done(bytes)) > 0;
  };
  shared.collectTextures = () => {
    for (const answer of answers.splice(0)) answer();
  };
}

/** Renders as a page on demand does, and describes each light that shines then. */
export function settle({ flares, errors, render }: Attached): string[] {
  let frames = 0;
  do render();
  while (flares.needsFrame() && ++frames < 200);
  expect({ errors, hasSettled: frames < 200 }).toEqual({ errors: [], hasSettled: true });
  const { LightSource } = flares.core.components;
  const { position, color, intensity, radius } = LightSource;
  const round = (...values: number[]) => values.map((value) => Math.round(value * 1e3) / 1e3 + 0);
  return [...query(flares.core.world, [LightSource])]
    .filter((light) => intensity[light] > 0)
    .map((light) => {
      const visibility = readVisibility(flares.core, light, flares.viewOf()!)?.value ?? -1;
      const shine = round(...color[light], intensity[light]);
      return `at ${round(...position[light], radius[light])} shines ${shine} shows ${round(visibility)}`;
    })
    .sort();
}

/** Edits scenes at random, and after each frame's edits compares the adapter that has followed them with a new one. */
export async function expectEditsToFollow(seeds: number, create: (dice: Dice) => EditedScene): Promise<void> {
  let changes = 0;
  for (const seed of seedsOf(seeds)) {
    const dice = createDice(seed);
    const { edits, followed, attach, dispose } = create(dice);
    await vi.dynamicImportSettled();
    let last = settle(followed);
    for (let step = 0; step < 25; step++) {
      const names = dice.edit(edits);
      const got = settle(followed);
      const fresh = attach();
      expect(got, `seed ${seed}, step ${step}: ${names}`).toEqual(settle(fresh));
      fresh.detach();
      changes += +(`${got}` !== `${last}`);
      last = got;
      // Instances get their tree only after some frames at rest.
      if (dice.chance(0.2)) for (let i = 0; i < 4; i++) followed.render();
    }
    followed.detach();
    dispose?.();
  }
  expect(changes).toBeGreaterThan(seeds * 6);
}
