// Which systems run on each case.
import { restoreState } from '@ecs-flare/renderer';
import { attachFlares as attachToBabylon } from '@ecs-flare/renderer/babylon';
import { attachFlares as attachToThree } from '@ecs-flare/renderer/three';
import * as babylon from './babylon.js';
import { atRest, type Contender } from './contender.js';
import { createFillAlone } from './fill.js';
import { createLensContenders } from './lenses.js';
import { createOurs } from './ours.js';
import { createPlayCanvas, PLAYCANVAS_LIGHTS } from './playcanvas.js';
import { type BenchScene, lampScene, streetScene, sunScene } from './scenes.js';
import * as three from './three.js';
import { createOursOnWebGPU, createPeersOnWebGPU } from './webgpu.js';

/** A scene, on WebGL2 unless its name says otherwise. */
export type CaseName = BenchScene['name'] | 'street-webgpu' | 'lens';

/** Each scene's name and number of lights. */
export const CASES: [CaseName, number][] = [
  ['lamp', 1],
  ['street', 1],
  ['street', 16],
  ['street', 32],
  ['street', 256],
  ['street', 1024],
  ['cinematic', 16],
  ['sun', 1],
  ['street-webgpu', 1],
  ['street-webgpu', 1024],
  ['lens', 1],
  ['lens', 2],
  ['lens', 1024],
];

type LineUp = Record<string, Contender>;

/** The scene of a case. */
export const sceneOf = (name: CaseName, lights: number): BenchScene =>
  name === 'sun'
    ? sunScene()
    : name === 'lamp'
      ? lampScene()
      : streetScene(name === 'cinematic' ? name : 'street', lights);

/** Our own contenders, by name. It is all that another revision is asked for, so it keeps to the released API. */
export async function lineUpOurs(name: CaseName, lights: number): Promise<LineUp> {
  const scene = sceneOf(name, lights);
  if (name === 'lens') return createLensContenders(scene);
  if (name === 'street-webgpu') return createOursOnWebGPU(scene);
  const inThree = (): Contender => three.createOursInThree(scene, three.createEmptyStage(), attachToThree);
  return {
    'ecs-flare': createOurs(scene),
    'ecs-flare in three': inThree(),
    'ecs-flare in babylon': await babylon.createOursInBabylon(scene, babylon.createEmptyStage(), attachToBabylon),
    ...(lights >= 1024 && {
      'ecs-flare at rest': atRest(createOurs(scene)),
      'ecs-flare in three at rest': atRest(inThree()),
    }),
  };
}

/** The peers, and the yardsticks that belong to a case, by name. */
export async function lineUpOthers(name: CaseName, lights: number): Promise<LineUp> {
  const scene = sceneOf(name, lights);
  if (name === 'lens') return {};
  if (name === 'street-webgpu') return createPeersOnWebGPU(scene);
  const others: LineUp = { three: three.createThree(scene), babylon: await babylon.createBabylon(scene) };
  if (name === 'cinematic') others['ecs-flare at full resolution'] = createOurs(scene, { reducedResolution: false });
  if (name !== 'street' && name !== 'lamp') return others;
  if (lights <= PLAYCANVAS_LIGHTS) {
    others.playcanvas = createPlayCanvas(scene, 0.5);
    others['playcanvas at full resolution'] = createPlayCanvas(scene, 1);
  }
  if (name === 'lamp') others['ecs-flare with restoreState'] = createOurs(scene, { plugins: [restoreState()] });
  return { ...others, 'fill alone': createFillAlone(scene) };
}
