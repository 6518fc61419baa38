// Occluders that an engine draws in some unusual way. Each hides as much of a light as it does in the picture.
import * as B from '@babylonjs/core';
import * as THREE from 'three';
import * as TSL from 'three/tsl';
import { MeshBasicNodeMaterial } from 'three/webgpu';
import { AT_ONCE, pictureOf, runUntilSettled, shoot, spot, texel } from '../games/probe.js';
import { type Host, inGame, LAMP, ready } from '../games/rig.js';

/** A plane in three.js whose shader drops it when its centre is well outside the picture. */
function threeImpostor(hasNodes: boolean) {
  const geometry = new THREE.PlaneGeometry(4, 4);
  if (hasNodes) {
    const toClip = TSL.cameraProjectionMatrix.mul(TSL.modelViewMatrix);
    const centre = toClip.mul(TSL.vec4(0, 0, 0, 1));
    const isFarOut = centre.x.abs().max(centre.y.abs()).greaterThan(centre.w.mul(1.2));
    const vertexNode = isFarOut.select(TSL.vec4(2, 2, 2, 1), toClip.mul(TSL.vec4(TSL.positionGeometry, 1)));
    return new THREE.Mesh(geometry, Object.assign(new MeshBasicNodeMaterial(), { vertexNode }));
  }
  const vertexShader = `void main() {
    vec4 centre = projectionMatrix * modelViewMatrix[3];
    bool isFarOut = max(abs(centre.x), abs(centre.y)) > 1.2 * centre.w;
    gl_Position = isFarOut ? vec4(2, 2, 2, 1) : projectionMatrix * modelViewMatrix * vec4(position, 1);
  }`;
  return new THREE.Mesh(geometry, new THREE.ShaderMaterial({ vertexShader }));
}

const IMPOSTOR_GLSL = {
  vertexSource: `attribute vec3 position; uniform mat4 worldViewProjection;
    void main() {
      vec4 centre = worldViewProjection[3];
      bool isFarOut = max(abs(centre.x), abs(centre.y)) > 1.2 * centre.w;
      gl_Position = isFarOut ? vec4(2, 2, 2, 1) : worldViewProjection * vec4(position, 1);
    }`,
  fragmentSource: 'void main() { gl_FragColor = vec4(0, 0, 0, 1); }',
};

const IMPOSTOR_WGSL = {
  vertexSource: `attribute position: vec3f;
    uniform worldViewProjection: mat4x4f;
    @vertex fn main(input: VertexInputs) -> FragmentInputs {
      let centre = uniforms.worldViewProjection[3];
      let isFarOut = max(abs(centre.x), abs(centre.y)) > 1.2 * centre.w;
      vertexOutputs.position = select(uniforms.worldViewProjection * vec4f(vertexInputs.position, 1), vec4f(2, 2, 2, 1), isFarOut);
    }`,
  fragmentSource:
    '@fragment fn main(input: FragmentInputs) -> FragmentOutputs { fragmentOutputs.color = vec4f(0, 0, 0, 1); }',
};

/** The same plane in Babylon.js. */
function babylonImpostor(scene: B.Scene) {
  const { isWebGPU } = scene.getEngine();
  const material = new B.ShaderMaterial('impostor', scene, isWebGPU ? IMPOSTOR_WGSL : IMPOSTOR_GLSL, {
    attributes: ['position'],
    uniforms: ['worldViewProjection'],
    shaderLanguage: isWebGPU ? B.ShaderLanguage.WGSL : B.ShaderLanguage.GLSL,
  });
  material.backFaceCulling = false;
  return Object.assign(B.CreatePlane('impostor', { size: 4 }, scene), { material });
}

/** The visibility of a sun and of a star, when an impostor hides the right half of each. */
export const behindImpostor = (host: Host) =>
  inGame(host, {}, async (game: any) => {
    const lights = [0.53, 0.05].map((angularDiameterDeg) =>
      game.light({ toLight: [0, 0, -1], angularDiameterDeg }, AT_ONCE),
    );
    const impostor = game.engine ? babylonImpostor(game.scene) : threeImpostor(host !== 'three');
    impostor.position.set(2, 0, -12);
    game.scene.add?.(impostor);
    game.flares.addOccluder(impostor);
    await runUntilSettled(game);
    return lights.map((light) => texel(game, light).raw);
  });

/** Gives a game's camera the projection of an eye at 5000, 0, 0, and leaves its view matrix the identity. */
function moveEyeByProjection({ engine, scene, cameras: [camera] }: any) {
  const [near, far] = [0.5, 200];
  if (engine) {
    const projection = B.Matrix.Translation(-5000, 0, 0).multiply(camera.getProjectionMatrix(true));
    scene.onBeforeRenderObservable.add(() => camera.freezeProjectionMatrix(projection));
    Object.assign(camera, { minZ: near / 10, maxZ: far / 100 });
    return;
  }
  const projection = camera.projectionMatrix.clone().multiply(new THREE.Matrix4().makeTranslation(-5000, 0, 0));
  camera.updateProjectionMatrix = () =>
    Object.assign(camera, { near: near / 10, far: far / 100 }).projectionMatrix.copy(projection);
  camera.updateProjectionMatrix();
}

/** The visibility of a lamp that a wall half hides from a map's camera, whose own far plane is short of both. */
export const fromMapCamera = (host: Host, byEngine: boolean) =>
  inGame(host, {}, async (game) => {
    await ready(game);
    moveEyeByProjection(game);
    const lamp = game.light({ ...LAMP, position: [5010, 5, -20] }, AT_ONCE);
    game.box([5010, 2.5, -10], [10, 10, 0.001], { byEngine });
    await runUntilSettled(game);
    return texel(game, lamp).raw;
  });

/** The visibility of a sun behind two half-clear panes under depth peeling, and how much of the white sky shows through them. */
export const behindPeeledPanes = (host: Host) =>
  inGame(host, { transparent: true }, async (game: any) => {
    game.scene.useOrderIndependentTransparency = true;
    game.scene.clearColor.set(1, 1, 1, 1);
    const sun = game.light({ toLight: [0, 0, -1] }, AT_ONCE);
    const material = Object.assign(new B.StandardMaterial('pane', game.scene), { alpha: 0.5, disableLighting: true });
    // One of them shows its back, which depth peeling draws too.
    for (const turn of [0, 1]) {
      const pane = Object.assign(B.CreatePlane('pane', { size: 8 }, game.scene), { material });
      pane.position.z = -10 - turn;
      pane.rotation.y = turn * Math.PI;
      game.flares.addOccluder(pane);
    }
    await runUntilSettled(game, 8);
    await runUntilSettled(game, 4);
    const { data, width, height } = pictureOf(game);
    return { measured: texel(game, sun).raw, shown: data[((height / 2) * width + width / 2 + 20) * 4 + 2] / 255 };
  });

/** The visibility of two lamps, each behind another instance of one batched mesh that three.js draws. */
export const behindBatch = (host: Host) =>
  inGame(host, {}, async (game: any) => {
    const walls = new THREE.BatchedMesh(2, 24, 36, new THREE.MeshBasicMaterial());
    const box = walls.addGeometry(new THREE.BoxGeometry(1, 1, 0.1));
    const lamps = [-2, 2].map((x) => {
      walls.setMatrixAt(walls.addInstance(box), new THREE.Matrix4().makeTranslation(x, 0, -5));
      return game.light({ position: [2 * x, 0, -10], radius: 0.2 }, AT_ONCE);
    });
    game.scene.add(walls);
    game.flares.addOccluder(walls, { path: 'engine' });
    await runUntilSettled(game);
    return lamps.map((lamp) => texel(game, lamp).raw);
  });

/** How far a lens pipeline moves a green bulb, and how far its red flare then is from it, in pixels. */
export const underLensDistortion = () =>
  inGame('babylon', { transparent: true }, async (game: any) => {
    const { scene } = game;
    const position = [-22, 10, -20];
    game.light({ position }, AT_ONCE);
    const bulb = B.CreateSphere('bulb', { diameter: 1 }, scene);
    bulb.position.fromArray(position);
    bulb.material = Object.assign(new B.StandardMaterial('green', scene), {
      emissiveColor: B.Color3.Green(),
      disableLighting: true,
    });
    await ready(game);
    const lens = new B.LensRenderingPipeline(
      'lens',
      { edge_blur: 0, grain_amount: 0, dof_gain: -1 },
      scene,
      1,
      game.cameras,
    );
    const placesWith = async (edgeDistortion: number) => {
      lens.edgeDistortion = edgeDistortion;
      await runUntilSettled(game, 4);
      return { bulb: spot(shoot(game, false), 1), flare: spot(shoot(game), 0) };
    };
    const [straight, bent] = [await placesWith(0), await placesWith(1)];
    const apart = (a: any, b: any) => Math.hypot(a.x - b.x, a.y - b.y);
    return { moved: apart(straight.bulb, bent.bulb), missed: apart(bent.bulb, bent.flare) };
  });
