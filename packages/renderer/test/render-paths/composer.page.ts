import { depthPcf } from '@ecs-flare/renderer';
import { FlarePass } from '@ecs-flare/renderer/three';
import { createFlare } from 'ecs-flare';
import * as THREE from 'three';
import { BokehPass } from 'three/addons/postprocessing/BokehPass.js';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { SMAAPass } from 'three/addons/postprocessing/SMAAPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';
import { FLARE, HEIGHT, meanOf, WIDTH, worstChange } from './rig.js';
import { createScene, inScene, type Scene } from './three-scene.js';

function composerOf({ renderer, scene, camera }: Scene, ...passes: any[]) {
  const composer = new EffectComposer(renderer);
  for (const pass of [new RenderPass(scene, camera), ...passes]) composer.addPass(pass);
  return () => composer.render();
}

const bloom = (strength: number, threshold: number) =>
  new UnrealBloomPass(new THREE.Vector2(WIDTH, HEIGHT), strength, 0, threshold);

/** The picture's mean through a composer at some exposures, with the flares in the scene. */
export const inSceneAt = (exposures: number[]) =>
  inScene(createScene('WebGL', {}, { placement: 'scene' }), async (made) => {
    made.renderer.toneMapping = THREE.ACESFilmicToneMapping;
    const render = composerOf(made, new OutputPass());
    const means = [];
    for (made.renderer.toneMappingExposure of exposures) means.push(meanOf(await made.shoot(render)));
    return means;
  });

/** The darkest channel, when a flare too bright for half floats lies over a bright sky. */
export const overflow = (placement: string, hasBloom: boolean) =>
  inScene(createScene('WebGL', {}, { placement }), async (made) => {
    Object.assign(made.renderer, { toneMapping: THREE.ACESFilmicToneMapping, toneMappingExposure: 1e-4 });
    made.scene.background = new THREE.Color().setScalar(3000);
    made.flares.addFlare(made.sun, { flare: FLARE, intensity: 1e5 });
    return Math.min(
      ...(await made.shoot(
        composerOf(made, ...(hasBloom ? [new FlarePass(made.flares), bloom(0.1, 1e4)] : []), new OutputPass()),
      )),
    );
  });

/** How far depth of field moves the flare from that on the canvas, with a black post in focus before it. */
export const depthOfField = () =>
  inScene(createScene('WebGL'), async (made) => {
    const { scene, camera, wall, flares } = made;
    scene.add(new THREE.Mesh(new THREE.PlaneGeometry(0.5, 9), wall.material).translateZ(-5));
    const onCanvas = await made.shoot();
    const bokeh = new BokehPass(scene, camera, { focus: 5, aperture: 0.01, maxblur: 0.03 });
    return worstChange(onCanvas, await made.shoot(composerOf(made, bokeh, new OutputPass(), new FlarePass(flares))));
  });

/** The picture's mean without the wall and with it, for a sun that is measured by depth which later passes write over. */
export const byDepth = () =>
  inScene(createScene('WebGL'), async ({ renderer, scene, camera, sun, wall, flares, shoot }) => {
    flares.addFlare(sun, { flare: FLARE, fadeInSeconds: 0, fadeOutSeconds: 0, light: { method: depthPcf() } });
    const composer = new EffectComposer(renderer);
    for (const target of [composer.renderTarget1, composer.renderTarget2])
      target.depthTexture = new THREE.DepthTexture(WIDTH, HEIGHT);
    const passes = [
      new RenderPass(scene, camera),
      new BokehPass(scene, camera, {}),
      new OutputPass(),
      new FlarePass(flares),
    ];
    for (const pass of passes) composer.addPass(pass);
    const means = [];
    for (wall.visible of [false, true]) means.push(meanOf(await shoot(() => composer.render())));
    return means;
  });

/** The picture's mean with the pass after a bloom and before it. */
export const aroundBloom = () =>
  inScene(createScene('WebGL'), async (made) => {
    const means = [];
    for (const place of [1, 0]) {
      const [passes, pass] = [[bloom(1, 0.3), new OutputPass()] as any[], new FlarePass(made.flares)];
      passes.splice(place * 2, 0, pass);
      means.push(meanOf(await made.shoot(composerOf(made, ...passes))));
      pass.dispose();
    }
    return means;
  });

/** By what part SMAA before the pass changes the picture's mean, at a low exposure. */
export const afterSmaa = () =>
  inScene(createScene('WebGL'), async (made) => {
    Object.assign(made.renderer, { toneMapping: THREE.ACESFilmicToneMapping, toneMappingExposure: 0.01 });
    const meanAfter = async (...passes: any[]) =>
      meanOf(await made.shoot(composerOf(made, ...passes, new FlarePass(made.flares), new OutputPass())));
    return Math.abs((await meanAfter(new SMAAPass())) / (await meanAfter()) - 1);
  });

/** The picture's mean when a hidden sun is in plain sight of a helper's render, which comes first or last. */
export const helperRender = (comesFirst: boolean) =>
  inScene(createScene('WebGL'), async (made) => {
    const { renderer, wall, sun, flares } = made;
    flares.addFlare(sun, { flare: FLARE });
    const target = new THREE.WebGLRenderTarget(WIDTH / 2, HEIGHT / 2);
    const picture = composerOf(made, new OutputPass());
    function helper() {
      wall.visible = false;
      renderer.setRenderTarget(target);
      made.render();
      renderer.setRenderTarget(null);
      wall.visible = true;
    }
    wall.visible = true;
    const steps = comesFirst ? [helper, picture] : [picture, helper];
    return meanOf(await made.shoot(() => steps.map((step) => step()), 12));
  });

/** What a target holds before `draw`, after it and after a second, and how that changes the canvas's picture. */
export const targets = () =>
  inScene(createScene('WebGL'), async ({ renderer, camera, flares, render, shoot }) => {
    const plain = await shoot();
    const options = { generateMipmaps: true, minFilter: THREE.LinearMipmapLinearFilter };
    const target = new THREE.WebGLRenderTarget(WIDTH * 4, HEIGHT * 4, options);
    const lightAfter = (step: () => void) => {
      const bytes = new Uint8Array(target.width * target.height * 4);
      renderer.setRenderTarget(target);
      step();
      renderer.readRenderTargetPixels(target, 0, 0, target.width, target.height, bytes);
      renderer.setRenderTarget(null);
      return bytes.reduce((sum, value, i) => sum + (i % 4 < 3 ? value : 0), 0);
    };
    const [unasked, asked, again] = [render, () => flares.draw(), () => flares.draw()].map(lightAfter);
    const card = new THREE.Mesh(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial({ map: target.texture }));
    const inMipmap = meanOf(await shoot(() => renderer.render(card, camera.clone().translateZ(2)))) > 1;
    return { unasked, asked: asked > 0, again: again - asked, inMipmap, onCanvas: worstChange(plain, await shoot()) };
  });

export const neverOnScreen = () => {
  const told: string[] = [];
  const onProblem = ({ message }: any) => told.push(message);
  return inScene(createScene('WebGL', {}, { onProblem }), async ({ renderer, render }) => {
    renderer.setRenderTarget(new THREE.WebGLRenderTarget(4, 4));
    for (let frame = 0; frame < 250; frame++) await render();
    return told;
  });
};

/** The picture's mean before the game's own code throws out of a render, and with another camera after that. */
export const afterThrow = () =>
  inScene(createScene('WebGL'), async ({ renderer, scene, camera, wall, flares, render, shoot }) => {
    flares.setCamera(() => true);
    const before = meanOf(await shoot());
    Object.assign(wall, { visible: true, onBeforeRender: () => JSON.parse('') });
    await shoot(render, 1).catch(() => Object.assign(wall, { visible: false }));
    const other = camera.clone();
    return [before, meanOf(await shoot(() => renderer.render(scene, other)))];
  });

/** The lit area of a sprite that is sized in pixels: on the canvas, and through a composer of half its resolution. */
export const halfResolution = () =>
  inScene(createScene('WebGL'), async (made) => {
    const elements = [{ kind: 'circle', size: 20, sizeUnit: 'pixels', rim: 0, grain: 0, softness: 0.05 }] as const;
    made.flares.addFlare(made.sun, { flare: createFlare({ version: 1, elements: [...elements] }) });
    const composer = new EffectComposer(made.renderer);
    for (const pass of [new RenderPass(made.scene, made.camera), new OutputPass()]) composer.addPass(pass);
    composer.setPixelRatio(0.5);
    const areaOf = (colors: number[]) => colors.filter((value) => value > 188).length / 3;
    return [areaOf(await made.shoot()), areaOf(await made.shoot(() => composer.render()))];
  });

/** A lamp's fade and entity while its intensity is given anew in each frame. */
export const animated = () => {
  let seconds = 0;
  return inScene(createScene('WebGL', {}, { clock: () => seconds }), async ({ sun, wall, flares, render, shoot }) => {
    const entities = new Set<number>();
    const frame = () => {
      seconds += 0.1;
      flares.addFlare(sun, { flare: FLARE, intensity: 1 + seconds / 1e3, fadeOutSeconds: 1 });
      render();
      entities.add(flares.entityOf(sun));
    };
    const open = meanOf(await shoot(frame));
    wall.visible = true;
    return { faded: meanOf(await shoot(frame)) / open, entities: entities.size };
  });
};

export const refusals = () =>
  inScene(createScene('WebGL'), ({ flares }) =>
    [() => Object.assign(flares, { placement: 'last' }), () => flares.draw({}), () => new FlarePass({} as any)].map(
      (step) => {
        try {
          return step() && 'no error';
        } catch (error) {
          return (error as Error).message;
        }
      },
    ),
  );
