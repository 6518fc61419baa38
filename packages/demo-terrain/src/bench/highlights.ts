// Finding 32 highlights, beside a bloom of the same picture.
import { highlights } from '@ecs-flare/renderer';
import { attachFlares } from '@ecs-flare/renderer/three';
import { createFlare } from 'ecs-flare';
import * as THREE from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';
import { type Contender, createContext, discard } from './contender.js';
import { type Cost, type Effort, measureCosts } from './measure.js';
import { HEIGHT, WIDTH } from './scenes.js';

const SPOTS = 32;

/** One small sprite, so that the search is nearly all of the cost. */
const flare = createFlare({ version: 1, elements: [{ kind: 'circle', size: [0.04, 0.04] }] });

/** Drifting discs of 6 pixels and 50 times white, through a composer. `addEffect` returns its effect's switch. */
function createSpots(
  addEffect: (composer: EffectComposer, scene: THREE.Scene, camera: THREE.Camera) => { enabled: boolean },
): Contender {
  const { canvas, gl } = createContext();
  const composer = new EffectComposer(new THREE.WebGLRenderer({ canvas, context: gl }));
  composer.renderer.setSize(WIDTH, HEIGHT, false);
  const scene = new THREE.Scene();
  const camera = new THREE.OrthographicCamera(0, WIDTH, HEIGHT, 0, -1, 1);
  const material = new THREE.MeshBasicMaterial({ color: new THREE.Color(50, 50, 50) });
  const discs = new THREE.InstancedMesh(new THREE.CircleGeometry(3), material, SPOTS);
  for (let i = 0; i < SPOTS; i++)
    discs.setMatrixAt(i, new THREE.Matrix4().makeTranslation(90 + (i % 8) * 151, 100 + (i >> 3) * 163 + i, 0));
  scene.add(discs);
  composer.addPass(new RenderPass(scene, camera));
  const effect = addEffect(composer, scene, camera);
  composer.addPass(new OutputPass());
  return {
    gpu: gl,
    frame(number, withEffect): void {
      discs.position.x = 20 * Math.sin(number / 20);
      effect.enabled = withEffect;
      composer.render();
    },
  };
}

/** What each adds to a frame, by name. */
export async function runHighlights(effort: Effort): Promise<Record<string, Cost>> {
  const contenders = {
    'highlights()': createSpots(({ renderer }, scene, camera) =>
      attachFlares(renderer, scene, camera, { plugins: [highlights({ flare, maxCount: SPOTS })] }),
    ),
    UnrealBloomPass: createSpots((composer) => {
      const bloom = new UnrealBloomPass(new THREE.Vector2(WIDTH, HEIGHT), 0.2, 0, 4);
      composer.addPass(bloom);
      return bloom;
    }),
  };
  try {
    return await measureCosts(contenders, effort);
  } finally {
    for (const { gpu } of Object.values(contenders)) discard(gpu);
  }
}
