// Each sun that is found is held against where the engine itself shows it.
import * as B from '@babylonjs/core';
import { ShaderStore } from '@babylonjs/core/Engines/shaderStore.js';
import { SkyMaterial } from '@babylonjs/materials/sky/skyMaterial.js';
import * as THREE from 'three';
import { HDRLoader } from 'three/addons/loaders/HDRLoader.js';
import { Sky } from 'three/addons/objects/Sky.js';
import { SkyMesh } from 'three/addons/objects/SkyMesh.js';
import { PMREMGenerator } from 'three/webgpu';
import { HEIGHT, WIDTH } from '../games/game.js';
import { AT_ONCE, pictureOf, runUntilSettled, texel } from '../games/probe.js';
import { type Host, inGame } from '../games/rig.js';
import { cube, degreesBetween, equirectangular, inCanvas, inRadiance, skyWith } from './paint-sky.js';

// A page gets Babylon.js as a bundle apart, and the sky brings a second copy of its shaders' store.
for (const store of ['ShadersStore', 'IncludesShadersStore', 'ShadersStoreWGSL', 'IncludesShadersStoreWGSL'])
  (ShaderStore as any)[store] = (B.ShaderStore as any)[store];

const TO_SUN = [0.5, 0.4, -0.77];
const HDR = skyWith(TO_SUN);
const WHITE = skyWith(TO_SUN, 4, 4);
const urlOf = (canvas: HTMLCanvasElement) => canvas.toDataURL();
const hdrUrl = () => URL.createObjectURL(new Blob([inRadiance(equirectangular(HDR))]));
const facesOf = (sky = WHITE) => cube(sky).data.map((face) => inCanvas(face, 128));

function mapped(texture: THREE.Texture) {
  return Object.assign(texture, { mapping: THREE.EquirectangularReflectionMapping, needsUpdate: true });
}
const radiance = async () => mapped(await new HDRLoader().loadAsync(hdrUrl()));
const image = (width: number) => mapped(new THREE.CanvasTexture(inCanvas(equirectangular(WHITE, width).data, width)));

const IN_THREE: Record<string, (game: any) => unknown> = {
  hdr: radiance,
  'bottom-up floats': () =>
    mapped(new THREE.DataTexture(equirectangular(HDR).data, 512, 256, undefined, THREE.FloatType)),
  'a small image': () => image(512),
  'a large image': () => image(1280),
  'a cube of images': () => Object.assign(new THREE.CubeTexture(facesOf()), { needsUpdate: true }),
  'a prefiltered map': async ({ renderer }) =>
    new (renderer.isWebGPURenderer ? PMREMGenerator : THREE.PMREMGenerator)(renderer).fromEquirectangular(
      await radiance(),
    ).texture,
  turned({ scene }) {
    scene.backgroundRotation.set(0.3, 1.1, -0.4);
    return radiance();
  },
};

const skyBox = (scene: B.Scene, texture: B.BaseTexture, isPbr = true) =>
  scene.createDefaultSkybox(texture, isPbr, 100)!;
const images = (scene: B.Scene) => {
  const faces = facesOf().map(urlOf);
  return B.CubeTexture.CreateFromImages(
    [0, 2, 4, 1, 3, 5].map((face) => faces[face]),
    scene,
  );
};
const dome = (scene: B.Scene, useDirectMapping: boolean) =>
  new B.PhotoDome(
    'dome',
    urlOf(inCanvas(equirectangular(WHITE).data, 512)),
    { size: 100, resolution: 48, useDirectMapping },
    scene,
  );

const IN_BABYLON: Record<string, (scene: B.Scene) => unknown> = {
  hdr: (scene) => skyBox(scene, new B.HDRCubeTexture(hdrUrl(), scene, 128, true, false)),
  'a cube of images': (scene) => skyBox(scene, images(scene), false),
  turned(scene) {
    const box = skyBox(scene, images(scene), false);
    ((box.material as B.StandardMaterial).reflectionTexture as B.CubeTexture).rotationY = 0.7;
    box.rotation.x = 0.3;
  },
  'a photo dome': (scene) => Object.assign(dome(scene, true).rotation, { y: 0.5 }),
  'a projected dome': (scene) => dome(scene, false),
};

async function settle(game: any) {
  await runUntilSettled(game, 2);
  while (game.flares.needsFrame()) await runUntilSettled(game, 1);
}

/** Renders the scene, with no flare, by a camera 20° high that looks at a direction. */
function lookAt(game: any, [x, y, z]: number[]) {
  const [camera] = game.cameras;
  game.flaresOn = false;
  if (game.engine) {
    camera.setTarget(new B.Vector3(x, y, z));
    camera.fov = Math.PI / 9;
    game.engine.beginFrame();
    game.scene.render();
    game.engine.endFrame();
  } else {
    const close = new THREE.PerspectiveCamera(20, WIDTH / HEIGHT);
    close.lookAt(x, y, z);
    game.renderer.clear();
    game.renderer.render(game.scene, close);
  }
  const picture = pictureOf(game);
  game.flaresOn = true;
  if (game.engine) camera.fov = Math.PI / 2;
  return picture;
}

/** How far from the found direction the engine shows the sun's middle, in degrees, and what else was found of it. */
function judge(game: any, node: object) {
  const entity = game.flares.entityOf(node);
  if (entity === null) return null;
  const { toLight, angularDiameterDeg, color } = game.core.components.LightSource;
  const visible = texel(game, { entity: () => entity }).raw;
  const { data } = lookAt(game, Array.from(toLight[entity]));
  const reds = Array.from(data).filter((_, i) => i % 4 === 0);
  const least = reds.reduce((most, red) => Math.max(most, red)) - 2;
  const lit = reds.flatMap((red, i) =>
    red >= least ? [[(i % WIDTH) + 0.5 - WIDTH / 2, Math.floor(i / WIDTH) + 0.5 - HEIGHT / 2]] : [],
  );
  const [x, y] = [0, 1].map((axis) => lit.reduce((sum, pixel) => sum + pixel[axis], 0) / lit.length);
  const isDisc = lit.length < 4000;
  const offDeg = isDisc ? degreesBetween([x, y, HEIGHT / 2 / Math.tan(Math.PI / 18)], [0, 0, 1]) : 180;
  return { offDeg, visible, diameterDeg: angularDiameterDeg[entity], blue: color[entity][2] };
}

/** Gives the scene a flare, and then each of some panoramas in turn. */
export const panoramas = (host: Host, names: string[], leftHanded = false) =>
  inGame(host, { leftHanded }, async (game: any) => {
    const { scene } = game;
    const found: Record<string, unknown> = {};
    game.flares.addFlare(scene, { ...AT_ONCE, light: { alwaysMeasure: true } });
    await settle(game);
    for (const name of names) {
      if (game.engine) {
        for (const mesh of [...scene.meshes]) mesh.dispose();
        IN_BABYLON[name](scene);
        await scene.whenReadyAsync();
      } else {
        scene.backgroundRotation.set(0, 0, 0);
        scene.background = await IN_THREE[name](game);
      }
      await settle(game);
      found[name] = judge(game, scene);
    }
    return found;
  });

/** The engine's procedural sky, marked as an occluder with all else. */
export const sky = (host: Host) =>
  inGame(host, {}, async (game: any) => {
    let node: any;
    let setHeight: (height: number) => void;
    if (game.engine) {
      const material = Object.assign(new SkyMaterial('sky', game.scene), { backFaceCulling: false, azimuth: 0.3 });
      Object.assign(material, { turbidity: 1, rayleigh: 0.3, mieCoefficient: 0 });
      node = Object.assign(B.CreateBox('sky', { size: 100 }, game.scene), { material });
      setHeight = (height) => Object.assign(material, { inclination: 0.5 - height / 2 });
    } else {
      node = game.renderer.isWebGPURenderer ? new SkyMesh() : new Sky();
      const uniforms = node.material.uniforms ?? node;
      uniforms.mieCoefficient.value = uniforms.cloudCoverage.value = 0;
      uniforms.rayleigh.value = 0.1;
      game.scene.add(node);
      node.scale.setScalar(100);
      setHeight = (height) => uniforms.sunPosition.value.set(0.4, height, -1);
    }
    game.flares.addOccluder(game.scene);
    game.flares.addFlare(node, { ...AT_ONCE, light: { alwaysMeasure: true } });
    setHeight(0.3);
    await settle(game);
    const { offDeg, visible } = judge(game, node)!;
    setHeight(-0.1);
    await settle(game);
    return { offDeg, visible, hasSet: game.flares.entityOf(node) === null };
  });
