import * as B from '@babylonjs/core';
import { createFlare } from 'ecs-flare';
import * as THREE from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { GREEN_SPOT, shoot, spot } from '../games/probe.js';
import { type Host, inGame, LAMP, ready } from '../games/rig.js';

/** Opposite its spot, and so bright that it would be found in turn. */
const GHOST = createFlare({
  version: 1,
  elements: [{ ...GREEN_SPOT, size: [0.06, 0.06], intensity: 40, lightColor: 0 }],
});

/** Adds a ball of 100 times white where `LAMP` would be, and a picture that can hold it. Returns what sets the exposure. */
function addGlint(game: any, isFloat: boolean): (exposure: number) => void {
  const { scene, renderer } = game;
  if (game.engine) {
    const ball = B.CreateSphere('glint', { diameter: 1.6 }, scene);
    ball.position.fromArray(LAMP.position);
    ball.material = Object.assign(new B.PBRMaterial('glint', scene), {
      emissiveColor: B.Color3.White(),
      emissiveIntensity: 100,
    });
    game.ready();
    if (isFloat) new B.DefaultRenderingPipeline('hdr', true, scene, game.cameras).samples = 4;
    return (exposure) => Object.assign(scene.imageProcessingConfiguration, { exposure });
  }
  const ball = new THREE.Mesh(new THREE.SphereGeometry(0.8), new THREE.MeshBasicMaterial());
  ball.material.color.setScalar(100);
  ball.position.fromArray(LAMP.position);
  scene.add(ball);
  renderer.toneMapping = THREE.LinearToneMapping;
  if (isFloat && !renderer.isWebGPURenderer) {
    shoot(game, false);
    const composer = new EffectComposer(renderer);
    composer.addPass(new RenderPass(scene, game.cameras[0]));
    composer.addPass(new OutputPass());
    const { frame } = game;
    game.frame = (seconds: number) => {
      game.setEyes([]);
      frame(seconds);
      composer.render();
      if (game.flares.placement === 'manual') game.flares.draw(game.cameras[0]);
    };
  }
  return (toneMappingExposure) => Object.assign(renderer, { toneMappingExposure });
}

export const glint = (host: Host, placement: string) =>
  inGame(host, { highlights: { flare: GHOST }, attach: { placement } }, async (game) => {
    const setExposure = addGlint(game, true);
    await ready(game);
    await (game as any).flares.prepare((game as any).cameras[0]);
    await ready(game);
    const { x, y } = spot(shoot(game, true, 1), 1, (x) => x < 128);
    const ofGhost = spot(shoot(game, true, 1), 1, (x) => x > 128).sum;
    setExposure(0.03);
    await ready(game);
    return { x, y, ofGhost, underExposed: spot(shoot(game, true, 1), 1).sum };
  });

export async function inBytes(host: Host) {
  const errors: string[] = [];
  const onError = ({ message }: Error) => errors.push(message);
  await inGame(host, { highlights: {}, attach: { onError } }, async (game) => {
    addGlint(game, false);
    await ready(game);
    game.frame();
  });
  return errors;
}
