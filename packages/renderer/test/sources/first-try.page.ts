import * as B from '@babylonjs/core';
import * as THREE from 'three';
import { AT_ONCE, runUntilSettled, shoot, texel } from '../games/probe.js';
import { inGame, ready } from '../games/rig.js';
import { cube, inCanvas, skyWith } from './paint-sky.js';

const glowing = (scene: B.Scene, emissiveColor = B.Color3.White()) =>
  Object.assign(new B.StandardMaterial('glow', scene), { emissiveColor, disableLighting: true });

const images = (scene: B.Scene) =>
  B.CubeTexture.CreateFromImages(
    cube(skyWith(null), 4).data.map((face) => inCanvas(face, 4).toDataURL()),
    scene,
  );

/** Each adds what must not hide a sun at (0, 0, -50). */
const AROUND_A_SUN: Record<string, (scene: B.Scene, sun: B.Node) => unknown> = {
  skyBox: (scene) => scene.createDefaultSkybox(images(scene), false, 100),
  environment: (scene) =>
    scene.createDefaultEnvironment({
      createGround: false,
      skyboxTexture: images(scene),
      environmentTexture: images(scene),
      skyboxSize: 100,
    }),
  dome: (scene) => new B.PhotoDome('dome', inCanvas(new Float32Array(32), 4).toDataURL(), { size: 100 }, scene),
  sphere: (scene) =>
    Object.assign(B.CreateSphere('sky', { diameter: 100, sideOrientation: B.Mesh.BACKSIDE }, scene), {
      material: glowing(scene),
    }),
  ball: (scene) =>
    Object.assign(B.CreateSphere('ball', { diameter: 9 }, scene), {
      material: glowing(scene),
      position: new B.Vector3(0, 0, -50),
    }),
  disc: (scene, parent) =>
    Object.assign(B.CreateDisc('disc', { radius: 9, sideOrientation: B.Mesh.DOUBLESIDE }, scene), {
      material: glowing(scene),
      parent,
    }),
  room: (scene) => B.CreateBox('Hall', { size: 80, sideOrientation: B.Mesh.BACKSIDE }, scene),
};

export async function inBabylon() {
  const messages: string[] = [];
  return inGame('babylon', { onProblem: ({ message }) => messages.push(message) }, async (game: any) => {
    const { scene, flares } = game;
    const sun = new B.DirectionalLight('sun', new B.Vector3(0, 0, 1), scene);
    sun.position.set(0, 0, -50);
    flares.addFlare(sun, AT_ONCE);
    flares.addOccluder(scene);
    const visible: Record<string, number> = {};
    for (const [name, add] of Object.entries(AROUND_A_SUN)) {
      add(scene, sun);
      await runUntilSettled(game, 3);
      visible[name] = texel(game, { entity: () => flares.entityOf(sun) }).raw;
      for (const mesh of [...scene.meshes]) mesh.dispose();
    }
    const material = glowing(scene, new B.Color3(1, 0, 0));
    const bulb = Object.assign(B.CreateSphere('bulb', { diameter: 2 }, scene), { material });
    bulb.bakeTransformIntoVertices(B.Matrix.Translation(5, 2, -10));
    flares.addFlare(bulb, AT_ONCE);
    await ready(game);
    const entity = flares.entityOf(bulb);
    const { position, color, intensity } = game.core.components.LightSource;
    const light = [...position[entity], ...color[entity], texel(game, { entity: () => entity }).raw];
    material.emissiveColor.setAll(0);
    game.frame();
    return { visible, messages, light, dark: intensity[entity] };
  });
}

/** One wide quad of a cloud whose shader, like a splat's, drops what has its centre outside the view. */
export const impostor = () =>
  inGame('three', {}, async (game: any) => {
    const geometry = new THREE.InstancedBufferGeometry().copy(new THREE.PlaneGeometry(8, 8) as never);
    geometry.instanceCount = 1;
    const material = new THREE.ShaderMaterial({
      vertexShader: `void main() {
        vec4 centre = projectionMatrix * modelViewMatrix * vec4(0, 0, 0, 1);
        bool isOutside = max(abs(centre.x), abs(centre.y)) > 1.4 * centre.w;
        gl_Position = isOutside ? vec4(0, 0, 2, 1) : projectionMatrix * modelViewMatrix * vec4(position, 1);
      }`,
      fragmentShader: 'void main() { gl_FragColor = vec4(0, 0, 0, 1); }',
    });
    const cloud = Object.assign(new THREE.Mesh(geometry, material), { frustumCulled: false });
    game.scene.add(cloud);
    game.flares.addOccluder(cloud);
    const sun = game.light({ toLight: [0, 0, -1] }, AT_ONCE);
    const visible = [];
    for (const x of [3, 5]) {
      cloud.position.set(x, 0, -10);
      await ready(game);
      visible.push(texel(game, sun).raw);
    }
    return visible;
  });

/** The same for one of Babylon's splats. */
export const splat = () =>
  inGame('babylon', {}, async (game: any) => {
    const record = new Uint8Array(32);
    new Float32Array(record.buffer).set([0, 0, 0, 1, 1, 1]);
    record.set([0, 0, 0, 255, 255, 128, 128, 128], 24);
    const cloud = new B.GaussianSplattingMesh('cloud', null, game.scene);
    cloud.updateData(record.buffer);
    game.flares.addOccluder(cloud);
    const sun = game.light({ toLight: [0, 0, -1] }, AT_ONCE);
    const visible = [];
    for (const x of [0, 1, 5]) {
      cloud.position.set(x, 0, -10);
      await runUntilSettled(game);
      const { data } = shoot(game, false);
      visible.push([texel(game, sun).raw, data[(72 * 256 + 128) * 4] / data[0]]);
    }
    return visible;
  });
