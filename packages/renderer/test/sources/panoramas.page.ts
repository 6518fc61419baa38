// Each sun that is found is held against where the engine itself shows it.
import * as B from '@babylonjs/core';
import { ShaderStore } from '@babylonjs/core/Engines/shaderStore.js';
import { SkyMaterial } from '@babylonjs/materials/sky/skyMaterial.js';
import * as THREE from 'three';
import { HDRLoader } from 'three/addons/loaders/HDRLoader.js';
import { GroundedSkybox } from 'three/addons/objects/GroundedSkybox.js';
import { Sky } from 'three/addons/objects/Sky.js';
import { SkyMesh } from 'three/addons/objects/SkyMesh.js';
import { CubeRenderTarget, PMREMGenerator } from 'three/webgpu';
import { HEIGHT, WIDTH } from '../games/game.js';
import { AT_ONCE, pictureOf, runUntilSettled, texel } from '../games/probe.js';
import { type Host, inGame, loseAndGoOn } from '../games/rig.js';
import { cube, degreesBetween, equirectangular, inCanvas, inDxt1, inRadiance, skyWith } from './paint-sky.js';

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

const photo = (width = 512) => inCanvas(equirectangular(WHITE, width).data, width);

async function bitmap(flipY: boolean) {
  const source = await createImageBitmap(photo());
  return Object.assign(mapped(new THREE.Texture(source)), { flipY, colorSpace: THREE.SRGBColorSpace });
}

/** A video of one frame. */
async function video() {
  const canvas = photo();
  const element = Object.assign(document.createElement('video'), {
    width: 512,
    height: 256,
    muted: true,
    srcObject: canvas.captureStream(),
  });
  const repaint = setInterval(() => canvas.getContext('2d')!.drawImage(canvas, 0, 0), 30);
  await element.play();
  await new Promise((shown) => element.requestVideoFrameCallback(shown));
  clearInterval(repaint);
  element.pause();
  return element;
}

/** Adds a mesh off the eye, so that the direction to its sun is not the image's. */
function addDome({ scene }: any, mesh: THREE.Mesh) {
  scene.add(Object.assign(mesh, { name: 'dome' }));
  mesh.position.set(9, 5, -7);
  mesh.rotation.y = 0.6;
  return null;
}
const ball = (map: THREE.Texture, geometry = new THREE.SphereGeometry(50, 64, 32)) =>
  new THREE.Mesh(geometry, new THREE.MeshBasicMaterial({ map, side: THREE.BackSide }));

/** The eyes' images beside or above each other. */
function stereo(columns: number, rows: number) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 512 * columns, height: 256 * rows });
  for (const eye of [0, 1])
    canvas.getContext('2d')!.drawImage(photo(), 512 * (columns - 1) * eye, 256 * (rows - 1) * eye);
  return canvas;
}

const IN_THREE: Record<string, (game: any) => unknown> = {
  hdr: radiance,
  'bottom-up floats': () =>
    mapped(new THREE.DataTexture(equirectangular(HDR).data, 512, 256, undefined, THREE.FloatType)),
  'a small image': () => image(512),
  'a large image': () => image(2304),
  'a bitmap image': () => bitmap(false),
  'a flipped bitmap image': () => bitmap(true),
  'a video image': async () =>
    Object.assign(mapped(new THREE.VideoTexture(await video())), { colorSpace: THREE.SRGBColorSpace }),
  'a compressed image'() {
    const mipmap = { data: inDxt1(equirectangular(WHITE, 1024).data, 1024), width: 1024, height: 512 };
    const texture = new THREE.CompressedTexture([mipmap], 1024, 512, THREE.RGBA_S3TC_DXT1_Format);
    return Object.assign(mapped(texture), { minFilter: THREE.LinearFilter });
  },
  async 'a cube target'({ renderer }) {
    const Target = renderer.isWebGPURenderer ? CubeRenderTarget : THREE.WebGLCubeRenderTarget;
    return new Target(256).fromEquirectangularTexture(renderer, await radiance()).texture;
  },
  'a grounded sky box': async (game) => addDome(game, new GroundedSkybox(await radiance(), 8, 50, 32)),
  'an image on a ball': (game) => addDome(game, ball(new THREE.CanvasTexture(photo()))),
  'a scrolled and mirrored image'(game) {
    const map = Object.assign(new THREE.CanvasTexture(photo()), { wrapS: THREE.RepeatWrapping });
    map.repeat.x = -1;
    map.offset.x = 0.3;
    return addDome(game, ball(map));
  },
  'half of a stereo image'(game) {
    const geometry = new THREE.SphereGeometry(50, 64, 32);
    const { uv } = geometry.attributes;
    for (let i = 0; i < uv.count; i++) uv.setX(i, uv.getX(i) / 2 + 0.5);
    return addDome(game, ball(new THREE.CanvasTexture(stereo(2, 1)), geometry));
  },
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

function stereoDome(scene: B.Scene, canvas: HTMLCanvasElement, imageMode: number) {
  Object.assign(new B.PhotoDome('dome', urlOf(canvas), { size: 100, resolution: 48 }, scene), {
    imageMode,
  }).position.x = 9;
}

const IN_BABYLON: Record<string, (scene: B.Scene) => unknown> = {
  hdr: (scene) => skyBox(scene, new B.HDRCubeTexture(hdrUrl(), scene, 128, true, false)),
  'a cube of images': (scene) => skyBox(scene, images(scene), false),
  turned(scene) {
    const box = skyBox(scene, images(scene), false);
    ((box.material as B.StandardMaterial).reflectionTexture as B.CubeTexture).rotationY = 0.7;
    box.rotation.x = 0.3;
  },
  'a photo dome': (scene) => Object.assign(dome(scene, true).rotation, { y: 0.5 }),
  'a side-by-side dome': (scene) => stereoDome(scene, stereo(2, 1), B.PhotoDome.MODE_SIDEBYSIDE),
  'a top-and-bottom dome': (scene) => stereoDome(scene, stereo(1, 2), B.PhotoDome.MODE_TOPBOTTOM),
  'a box beside the eye'(scene) {
    Object.assign(skyBox(scene, images(scene), false), { infiniteDistance: false }).position.set(9, 5, -7);
  },
  'an image on a ball'(scene) {
    const mesh = B.CreateSphere('ball', { diameter: 100, sideOrientation: B.Mesh.BACKSIDE }, scene);
    const emissiveTexture = Object.assign(new B.Texture(urlOf(photo()), scene), { uOffset: 0.3 });
    mesh.material = Object.assign(new B.StandardMaterial('photo', scene), { emissiveTexture, disableLighting: true });
    mesh.position.set(9, 5, -7);
  },
  async 'a video dome'(scene) {
    const { texture } = new B.VideoDome('dome', await video(), { autoPlay: false, size: 100, resolution: 48 }, scene);
    texture.updateTexture(true);
  },
  'a projected dome': (scene) => dome(scene, false),
};

async function settle(game: any) {
  await runUntilSettled(game, 2);
  for (let frame = 0; game.flares.needsFrame(); frame++) {
    if (frame > 150) throw new Error('The flares do not come to rest.');
    await runUntilSettled(game, 1);
  }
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
  const { toLight, angularDiameterDeg, color, intensity } = game.core.components.LightSource;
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
  return {
    offDeg,
    visible,
    diameterDeg: angularDiameterDeg[entity],
    blue: color[entity][2],
    intensity: intensity[entity],
  };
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
        await IN_BABYLON[name](scene);
        await scene.whenReadyAsync();
      } else {
        scene.backgroundRotation.set(0, 0, 0);
        scene.getObjectByName('dome')?.removeFromParent();
        scene.background = await IN_THREE[name](game);
      }
      await settle(game);
      found[name] = judge(game, scene);
    }
    return found;
  });

/** Gives the scene an HDR environment that nothing shows. Returns a function that repaints it with another sun. */
function giveEnvironment({ scene, engine }: any, toSun: number[]) {
  if (engine) {
    const { TEXTUREFORMAT_RGBA: RGBA, TEXTURETYPE_FLOAT: FLOAT, TEXTURE_NEAREST_SAMPLINGMODE: NEAREST } = B.Constants;
    const texture = new B.RawCubeTexture(scene, cube(skyWith(toSun)).data, 128, RGBA, FLOAT, false, false, NEAREST);
    scene.environmentTexture = Object.assign(texture, { gammaSpace: false });
    return (next: number[]) => texture.update(cube(skyWith(next)).data, RGBA, FLOAT, false);
  }
  const texture = new THREE.DataTexture(
    equirectangular(skyWith(toSun), 1024).data,
    1024,
    512,
    undefined,
    THREE.FloatType,
  );
  scene.environment = mapped(texture);
  return (next: number[]) => Object.assign(texture, { image: equirectangular(skyWith(next), 1024), needsUpdate: true });
}

/** The x and the strength of the scene's sun. */
function sunOf({ flares, scene, core }: any) {
  const { toLight, intensity } = core.components.LightSource;
  const entity = flares.entityOf(scene);
  return entity === null ? null : { x: toLight[entity][0], intensity: intensity[entity] };
}

/** The sun after `prepare` alone, and after a repaint at half the level. It counts the reads that made the page wait for the GPU. */
export const prepared = (host: Host) =>
  inGame(host, {}, async (game: any) => {
    const { scene, flares, gl } = game;
    await settle(game);
    let blockingReads = 0;
    const readPixels = gl?.readPixels.bind(gl);
    if (gl)
      gl.readPixels = (...args: unknown[]) => {
        if (!gl.getParameter(gl.PIXEL_PACK_BUFFER_BINDING)) blockingReads++;
        readPixels(...args);
      };
    const repaint = giveEnvironment(game, [0.6, 0, -0.8]);
    flares.addFlare(scene, AT_ONCE);
    await flares.prepare(game.cameras[0]);
    const first = sunOf(game);
    repaint([-0.8, 0, -0.6]);
    scene.environmentIntensity = 0.5;
    await flares.prepare(game.cameras[0]);
    return { first, repainted: sunOf(game), blockingReads };
  });

/** The sun of a panorama whose copy was under way when the GPU was lost. */
export const afterLoss = (host: Host) =>
  inGame(host, {}, async (game: any) => {
    await settle(game);
    if (game.engine) IN_BABYLON.hdr(game.scene);
    else game.scene.background = await radiance();
    game.flares.addFlare(game.scene, { ...AT_ONCE, light: { alwaysMeasure: true } });
    const { shared } = game.flares.sync;
    const readPanorama = shared.readPanorama.bind(shared);
    let isUnderWay = false;
    shared.readPanorama = (read: object) => {
      isUnderWay = readPanorama(read);
      return isUnderWay;
    };
    while (!isUnderWay) await runUntilSettled(game, 1);
    await loseAndGoOn(host, game);
    await settle(game);
    return judge(game, game.scene);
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
