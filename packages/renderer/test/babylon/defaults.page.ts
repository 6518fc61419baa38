import * as B from '@babylonjs/core';
import { attachFlares } from '@ecs-flare/renderer/babylon';
import { createBabylonGame } from '../games/babylon.js';
import { centreOf, disc } from '../games/engine-scenes.js';
import { AT_ONCE, pictureOf, play, runUntilSettled, texel } from '../games/probe.js';

const unlit = (fields = {}) =>
  Object.assign(new B.StandardMaterial(''), { disableLighting: true, emissiveColor: B.Color3.Gray() }, fields);
const sideOrientation = B.Mesh.BACKSIDE;
const follow = (mesh: B.Mesh, material: B.Material, z = 0) =>
  Object.assign(mesh, { material, infiniteDistance: true, position: new B.Vector3(0, 0, z) });

/** Each builds something before a sun that is straight ahead. */
const BEFORE_A_SUN: Record<string, (scene: B.Scene) => unknown> = {
  wall: () => B.CreateBox('').position.set(0, 0, -5),
  'box that follows the eye': () => follow(B.CreateBox('', { size: 50, sideOrientation }), new B.StandardMaterial('')),
  'ball that tests an alpha which it lacks': () =>
    Object.assign(B.CreateSphere('', { diameter: 90, sideOrientation }), {
      material: unlit({ transparencyMode: B.Material.MATERIAL_ALPHATEST }),
    }),
  'half a sphere': () =>
    Object.assign(B.CreateSphere('', { diameter: 90, slice: 0.5, sideOrientation }), {
      material: unlit(),
    }).position.set(0, -2, 0),
  "camera's backdrop": (scene) =>
    Object.assign(B.CreatePlane('', { size: 90, sideOrientation: B.Mesh.DOUBLESIDE }), {
      material: unlit({ disableDepthWrite: true }),
      parent: scene.activeCamera,
    }).position.set(0, 0, -9),
  'clouds that follow the eye': () =>
    follow(B.CreateSphere('', { diameter: 90, sideOrientation }), unlit({ alpha: 0.75, disableDepthWrite: true })),
  'moon that follows the eye': () => follow(B.CreateSphere('', { diameter: 9 }), unlit(), -40),
};

export const unmarked = () =>
  play(createBabylonGame({ unmarked: true }), async (game) => {
    const sun = game.light({ toLight: [0, 0, -1] }, AT_ONCE);
    game.setEyes([{ position: [0, 0, 1] }]);
    await runUntilSettled(game, 1);
    const visible: Record<string, number> = {};
    for (const [name, build] of Object.entries(BEFORE_A_SUN)) {
      build(game.scene);
      await runUntilSettled(game, 3);
      visible[name] = Number(texel(game, sun).raw.toFixed(2));
      for (const mesh of [...game.scene.meshes]) mesh.dispose();
    }
    return visible;
  });

/** The shortest program, in a new scene. */
function startLevel(engine: B.Engine) {
  const scene = Object.assign(new B.Scene(engine), { clearColor: new B.Color4(0, 0, 0, 1) });
  new B.FreeCamera('eye', B.Vector3.Zero(), scene);
  const flares = attachFlares(engine, scene);
  flares.addFlare(new B.DirectionalLight('sun', new B.Vector3(0, 0, -1), scene), { ...AT_ONCE, flare: disc(0.2) });
  return { scene, flares };
}

/** The flare's brightness: at first, after a `draw`, in the frame after that, and through another camera. */
export const withNoCamera = () =>
  play(createBabylonGame({}), (game) => {
    const { scene, flares } = startLevel(game.engine);
    const switchCamera = () => (scene.activeCamera = new B.UniversalCamera('on foot', B.Vector3.Zero(), scene));
    const steps = [
      () => scene.render(),
      () => flares.draw(),
      () => scene.render(),
      () => switchCamera() && scene.render(),
    ];
    return steps.map((step) => {
      step();
      return centreOf(pictureOf(game));
    });
  });

const ended: WeakRef<B.Scene>[] = [];
let running: ReturnType<typeof createBabylonGame>;

/** Attaches to each next level before it disposes the last, and leaves the engine running. */
export function changeLevels(count: number) {
  running = createBabylonGame({});
  let last: ReturnType<typeof startLevel> | undefined;
  for (let i = 0; i <= count; i++) {
    const next = startLevel(running.engine);
    new B.LensFlareSystem('', next.scene.lights[0], next.scene);
    next.flares.addLensFlareSystem(next.scene.lensFlareSystems[0]);
    next.scene.render();
    last?.scene.dispose();
    if (last) ended.push(new WeakRef(last.scene));
    last = next;
  }
}

export const countLevelsKept = () => play(running, () => ended.filter((scene) => scene.deref()).length);
