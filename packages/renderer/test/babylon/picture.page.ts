import * as B from '@babylonjs/core';
import { setImage } from '@ecs-flare/renderer';
import { convertLensFlareSystem } from '@ecs-flare/renderer/babylon';
import { createBabylonGame } from '../games/babylon.js';
import { centreOf, compare, disc, lopsidedSprite } from '../games/engine-scenes.js';
import { AT_ONCE, play, runUntilSettled, shoot, spot } from '../games/probe.js';

export const lights = () =>
  play(createBabylonGame({}), async (game) => {
    const ahead = new B.Vector3(0, 0, -20);
    const shows = async (node: B.Node) => {
      game.flares.addOccluder(node);
      game.flares.addFlare(node, AT_ONCE);
      await runUntilSettled(game, 1);
      const { peak } = spot(shoot(game), 0);
      node.dispose();
      return peak > 150;
    };
    const spotLight = (direction: B.Vector3) => new B.SpotLight('spot', ahead, direction, 1, 1);
    const turned = Object.assign(new B.TransformNode('turned'), {
      position: ahead.scale(2),
      rotation: new B.Vector3(0, Math.PI, 0),
    });
    return {
      toward: await shows(spotLight(new B.Vector3(0, 0, 1))),
      away: await shows(spotLight(new B.Vector3(1, 0, 0))),
      onTurnedParent: await shows(Object.assign(spotLight(new B.Vector3(0, 0, -1)), { parent: turned })),
      bulb: await shows(Object.assign(B.CreateSphere('bulb', { diameter: 4 }), { position: ahead })),
      green: await shows(Object.assign(new B.PointLight('lamp', ahead), { diffuse: B.Color3.Green() })),
    };
  });

export const composed = (intensity: number, bloomEnabled: boolean) =>
  play(createBabylonGame({ transparent: true, attach: { placement: 'scene' } }), async (game) => {
    game.light({ toLight: [0, 0, -1] }, { flare: disc(intensity) });
    await game.ready();
    const pipeline = new B.DefaultRenderingPipeline('default', true, game.scene, game.cameras);
    Object.assign(pipeline, { samples: 4, bloomEnabled, bloomThreshold: 0.3, bloomWeight: 1 });
    pipeline.imageProcessing.exposure = 0.25;
    await runUntilSettled(game, 12);
    await runUntilSettled(game, 2);
    const picture = shoot(game);
    return { centre: centreOf(picture), beside: centreOf(picture, 20) };
  });

export const onCanvas = () =>
  play(createBabylonGame({ transparent: true }), (game) => {
    game.light({ toLight: [0, 0, -1] }, { flare: disc(0.2) });
    return centreOf(shoot(game));
  });

export const sideBySide = (x: number) =>
  play(createBabylonGame({}), async (game) => {
    const url = lopsidedSprite(false).toDataURL();
    const emitter = new B.PointLight('lamp', new B.Vector3(x, 4, -20));
    const system = Object.assign(new B.LensFlareSystem('flare', emitter, game.scene), { borderLimit: 50 });
    for (const [size, position, color] of [
      [0.8, 1, [1, 0.8, 0.6]],
      [0.5, 0.1, [1, 1, 1]],
      [0.35, -0.8, [0.5, 1, 0.2]],
    ] as const) {
      B.LensFlare.AddFlare(size, position, B.Color3.FromArray([...color]), url, system).texture!.name =
        'textures/sprite.png';
    }
    await runUntilSettled(game, 8);
    const theirs = shoot(game);
    const { flare, emitterId } = convertLensFlareSystem(JSON.stringify(system.serialize()), 'art/');
    system.dispose();
    setImage(game.device, 'art/sprite.png', lopsidedSprite(false));
    game.flares.addFlare(game.scene.getNodeById(emitterId!)!, { flare });
    return compare(theirs, shoot(game));
  });
