import { removeEntity } from 'bitecs';
import * as ef from 'ecs-flare';
import { createRecordingDevice } from 'ecs-flare/testing';
import { describe, expect, test } from 'vitest';
import { createRig, flareOf } from './rig.js';

test('the budget keeps the brightest lights, and fades the others out and in', () => {
  const rig = createRig({ maxFlares: 2 });
  const flare = flareOf({});
  const lights = [10, 20, 30].map((away) => rig.light({ position: [0, 0, -away] }, { flare }));
  const levels = (seconds: number) => {
    const { sprites } = rig.frame(seconds);
    return lights.map((_, index) => sprites.find((sprite) => sprite.light === index)?.color[0] ?? 0);
  };
  expect(levels(0)).toEqual([1, 1, 0]);
  expect(rig.view.stats.lights).toBe(2);
  ef.setPosition(rig.flares, lights[2], [0, 0, -5]);
  // It is measured before it may take a place.
  expect(levels(0.125)).toEqual([1, 1, 0]);
  expect(levels(0.125)).toEqual([1, 0.5, 0.5]);
  expect(levels(0.125)).toEqual([1, 0, 1]);
});

test('a flare keeps its place in the budget until a rival is clearly brighter', () => {
  const rig = createRig({ maxFlares: 1 });
  const flare = flareOf({});
  const [, rival] = [1, 0.5].map((intensity) => rig.light({ position: [0, 0, -10], intensity }, { flare }));
  const flaringAt = (intensity: number) => {
    ef.setLightSource(rig.flares, rival, { intensity });
    rig.frame(1);
    return rig.frame(1).sprites.map(({ light }) => light);
  };
  expect([0.5, 1.1, 1.3].map(flaringAt)).toEqual([[0], [0], [1]]);
});

test('equal lights do not overrun the budget', () => {
  const rig = createRig({ maxFlares: 3 });
  for (let i = 0; i < 8; i++) rig.light();
  rig.frame();
  expect(rig.view.stats.lights).toBe(3);
});

describe('hidden lights', () => {
  /** 200 lamps, the brightest first, of which the GPU finds the first `hidden` hidden. Its copies come three frames late. */
  function street(hidden: number) {
    const state = { hidden };
    const device = createRecordingDevice({ visibility: (slot) => +(slot >= state.hidden && slot < 200) });
    const { measure } = device;
    const copies: unknown[] = [];
    device.measure = (frame: any) => {
      measure(frame);
      copies.push(frame.visibility);
      frame.visibility = copies.at(-4) ?? { frame: -1, bytes: new Uint8Array() };
    };
    const rig = createRig({ device, maxFlares: 2 });
    const flare = flareOf({});
    for (let i = 0; i < 200; i++) rig.light({ position: [0, 0, -20], radius: 1, intensity: 1 - i / 300 }, { flare });
    // It covers half of each lamp, so that only the GPU knows.
    const wall = rig.wall([1, 0, -10]);
    const frame = () => {
      ef.renderFlares(rig.flares, rig.view, 1 / 60);
      return device.drawn.at(-1)!.map(({ light }) => light);
    };
    function settle() {
      let [flaring, frames] = [frame(), 1];
      for (; ef.needsFrame(rig.flares, rig.view) && frames < 200; frames++) flaring = frame();
      return { flaring, frames, measured: rig.view.stats.lights };
    }
    return { ...rig, state, wall, frame, settle };
  }

  test('leave their places to lights that show, and needsFrame holds until they have', () => {
    const { flaring, frames, measured } = street(50).settle();
    expect(flaring).toEqual([50, 51]);
    expect(frames).toBeLessThan(45);
    expect(measured).toBeLessThanOrEqual(102);
  });

  test('take them back when they show again, and the spare lights are no longer measured', () => {
    const { world, state, wall, settle } = street(50);
    settle();
    state.hidden = 0;
    removeEntity(world, wall);
    expect(settle()).toMatchObject({ flaring: [0, 1], measured: 2 });
  });

  test('never make a visible flare blink as they come', () => {
    const { settle, frame, light } = street(0);
    settle();
    light({ position: [1, 0, -19], radius: 0.1, intensity: 9 }, { flare: flareOf({}) });
    for (let i = 0; i < 30; i++) expect(frame()).toEqual([0, 1]);
  });
});
