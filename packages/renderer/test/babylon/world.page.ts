import * as B from '@babylonjs/core';
import { depthPcf, setImage } from '@ecs-flare/renderer';
import { attachFlares, convertLensFlareSystem } from '@ecs-flare/renderer/babylon';
import { createBabylonGame } from '../games/babylon.js';
import { compare, lopsidedSprite } from '../games/engine-scenes.js';
import { AT_ONCE, pause, pictureOf, play, runUntilSettled, shoot, spot } from '../games/probe.js';

const PLACE = new B.Vector3(4, 2, 10);
const point = () => new B.PointLight('sun', PLACE.clone());

const EMITTERS: Record<string, (scene: B.Scene) => B.Node> = {
  'a dark light': () => Object.assign(point(), { intensity: 0 }),
  'a spot that faces down': () => new B.SpotLight('sun', PLACE.clone(), B.Vector3.Down(), 1, 2),
  'a directional light with a position': () =>
    Object.assign(new B.DirectionalLight('sun', B.Vector3.Down()), { position: PLACE.clone() }),
  'a node': () => Object.assign(new B.TransformNode('sun'), { position: PLACE.clone() }),
  'a light in fog': (scene) => Object.assign(scene, { fogMode: 1, fogDensity: 9 }) && point(),
  'a light in a scene with flares off': (scene) => Object.assign(scene, { lensFlaresEnabled: false }) && point(),
  'a light behind a mesh'() {
    B.CreateBox('box', { size: 0.5 }).position = PLACE.scale(0.5);
    return point();
  },
  'a light behind a blocker'() {
    const material = new B.StandardMaterial('black');
    Object.assign(B.CreateBox('box', { size: 0.5 }), { position: PLACE.scale(0.5), isBlocker: true, material });
    return point();
  },
};

/** A system as Babylon draws it, against its conversion. Its texture is a data URL, unless it `isNamed`. */
export const converted = (name: string, isNamed = true) =>
  play(createBabylonGame({ leftHanded: true, unmarked: true }), async (game) => {
    const picture = lopsidedSprite(false);
    const system = Object.assign(new B.LensFlareSystem('flare', EMITTERS[name](game.scene), game.scene), {
      borderLimit: 20,
    });
    const element = new B.LensFlare(0.5, 1, B.Color3.White(), picture.toDataURL(), system);
    await game.ready();
    while (!element.texture!.isReady() || !element._drawWrapper.effect?.isReady()) await pause();
    if (isNamed) setImage(game.device, Object.assign(element.texture!, { name: 'spot.png' }).name, picture);
    await runUntilSettled(game, 2);
    const original = pictureOf(game);
    game.flares.addFlare(system.getEmitter(), { flare: convertLensFlareSystem(system.serialize()).flare });
    system.dispose();
    await runUntilSettled(game, 5);
    const { worst, lit } = compare(original, pictureOf(game));
    return { worst, isLit: lit > 1000 };
  });

/** The flare's peak on a bar in a later rendering group. */
export const bar = (renderingGroupId?: number) =>
  play(createBabylonGame({ attach: { renderingGroupId } }), async (game) => {
    game.light({ position: [0, 0, -20] }, AT_ONCE);
    game.box([5, 0, -5], [10, 10, 0.01], { solid: false, cockpit: true });
    await runUntilSettled(game, 2);
    const picture = shoot(game);
    return [spot(picture, 0, (x) => x < 127).peak, spot(picture, 0, (x) => x > 129).peak];
  });

/** What is reported over some frames with a method that has no depth, and with a camera that never renders. */
export const faults = () =>
  play(createBabylonGame({}), async (game) => {
    const errors: string[] = [];
    const onError = ({ message }: Error) => void errors.push(message);
    await game.ready();
    const lamp = new B.PointLight('the lamp', new B.Vector3(0, 0, -9));
    attachFlares(game.engine, game.scene, game.cameras[0], { onError, method: depthPcf() }).addFlare(lamp, AT_ONCE);
    attachFlares(game.engine, game.scene, new B.FreeCamera('idle', B.Vector3.Zero()), { onError }).addFlare(
      lamp,
      AT_ONCE,
    );
    await runUntilSettled(game, 12);
    return errors;
  });
