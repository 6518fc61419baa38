import * as B from '@babylonjs/core';
import { compare, lopsidedSprite } from '../games/engine-scenes.js';
import { AT_ONCE, difference, runUntilSettled, shoot, texel } from '../games/probe.js';
import { type Host, inGame } from '../games/rig.js';

const at = (x: number, y: number, z: number) => new B.Vector3(x, y, z);

/** A system with one flare, whose picture is an address or a texture. */
function createSystem(scene: B.Scene, emitter: object, picture: string | B.Texture, size = 0.6, position = 1) {
  const system = Object.assign(new B.LensFlareSystem('flares', emitter, scene), { borderLimit: 30 });
  addFlare(system, picture, size, position);
  return system;
}

function addFlare(system: B.LensFlareSystem, picture: string | B.Texture, size: number, position: number) {
  const address = typeof picture === 'string' ? picture : '';
  const flare = new B.LensFlare(size, position, new B.Color3(1, 0.8, 0.6), address, system);
  flare.texture ??= picture as B.Texture;
  return flare;
}

/** A game changes its systems step by step. Returns the picture after each step, as Babylon draws it or as we do. */
const playSteps = (host: Host, isOurs: boolean) =>
  inGame(host, { unmarked: true, onProblem: () => undefined }, async (game: any) => {
    const { scene, flares } = game;
    const sprite = lopsidedSprite(false);
    const bytes = new Uint8Array(lopsidedSprite(true).getContext('2d')!.getImageData(0, 0, 64, 64).data);
    const raw = B.RawTexture.CreateRGBATexture(bytes, 64, 64, scene, false);
    const painted = new B.DynamicTexture('painted', 64, scene, false);
    const paint = (filter: string) => {
      Object.assign(painted.getContext(), { filter }).drawImage(sprite, 0, 0);
      painted.update();
    };
    paint('none');
    const lamp = new B.PointLight('lamp', at(-12, 4, -20), scene);
    const first = createSystem(scene, lamp, sprite.toDataURL());
    const second = createSystem(scene, lamp, painted, 0.4, -1);
    const wall = Object.assign(B.CreateBox('wall', { size: 3 }, scene), { position: at(-6, 2, -10), isVisible: false });
    if (isOurs) for (const system of [first, second]) flares.addLensFlareSystem(system);
    const steps: Record<string, () => unknown> = {
      'two on one emitter': () => undefined,
      'a raw texture added': () => Object.assign(addFlare(first, raw, 0.4, 0), { alphaMode: B.Constants.ALPHA_ADD }),
      'textures rewritten': () => [paint('hue-rotate(90deg)'), raw.update(bytes.map((n, i) => (i % 4 ? n : 0)))],
      'fields changed': () => Object.assign(first.lensFlares[1], { size: 0.5, position: 0.3 }),
      'a predicate that picks an unseen mesh': () => Object.assign(first, { meshesSelectionPredicate: () => true }),
      'a bare place as emitter': () => first.setEmitter({ position: at(28, 4, -20) }),
      'one switched off': () => Object.assign(first, { isEnabled: false }),
      'the other on another layer': () => [
        Object.assign(first, { isEnabled: true }),
        Object.assign(second, { layerMask: 0x10000000 }),
      ],
      'a flare removed': () => first.lensFlares[1].dispose(),
      'a blend that we lack': () => Object.assign(first.lensFlares[0], { alphaMode: B.Constants.ALPHA_COMBINE }),
      disposed: () => [first.dispose(), wall.dispose()],
    };
    const results = [];
    for (const [name, step] of Object.entries(steps)) {
      step();
      await runUntilSettled(game, results.length ? 3 : 12);
      for (let i = 0; i < 50 && flares.needsFrame(); i++) await runUntilSettled(game, 1);
      const drawn = [first, second].filter((system) => flares.entityOf(system) !== null).length;
      results.push({ name, drawn, picture: shoot(game) });
    }
    return results;
  });

/** For each step: how many systems we draw, how our picture differs from Babylon's, and how that differs from its last. */
export async function sideBySide(host: Host) {
  const [theirs, ours] = [await playSteps(host, false), await playSteps(host, true)];
  return ours.map(({ name, drawn, picture }, i) => {
    const { worst, mean } = compare(theirs[i].picture, picture);
    return { name, drawn, worst, mean, change: difference(theirs[i].picture, theirs.at(i - 1)!.picture) };
  });
}

/** Whether Babylon draws a system while ours are off: once it is added, removed, added again, and after `dispose`. */
export const givenBack = () =>
  inGame('babylon', {}, async (game: any) => {
    const { scene, flares } = game;
    await runUntilSettled(game, 1);
    const empty = shoot(game);
    const system = createSystem(scene, { position: at(0, 0, -20) }, lopsidedSprite(false).toDataURL());
    const add = () => flares.addLensFlareSystem(system);
    const shows = [];
    for (const step of [add, () => flares.removeLensFlareSystem(system), add, () => flares.dispose()]) {
      step();
      await runUntilSettled(game, 8);
      shows.push(difference(empty, shoot(game, false)) > 0);
    }
    return shows;
  });

/** The visibility of a system and of a plain light at one place, behind a plain wall, a blocker, and with a mark elsewhere. */
export const besideALight = () =>
  inGame('babylon', { unmarked: true }, async (game: any) => {
    const { scene, flares } = game;
    const system = createSystem(scene, { position: at(0, 0, -20) }, lopsidedSprite(false).toDataURL());
    const lamp = game.light({ position: [0, 0, -20] }, AT_ONCE);
    game.box([0, 0, -10], [4, 4, 1], { solid: false });
    flares.addLensFlareSystem(system);
    const wall = scene.getMeshByName('box');
    const steps = [() => undefined, () => (wall.isBlocker = true), () => flares.addOccluder(new B.TransformNode(''))];
    const values = [];
    for (const step of steps) {
      step();
      await runUntilSettled(game, 6);
      values.push([texel(game, { entity: () => flares.entityOf(system) }).raw, texel(game, lamp).raw]);
    }
    return values;
  });
