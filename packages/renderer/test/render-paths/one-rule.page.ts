import { FlarePass } from '@ecs-flare/renderer/three';
import * as THREE from 'three';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { FullScreenQuad } from 'three/addons/postprocessing/Pass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { SSAARenderPass } from 'three/addons/postprocessing/SSAARenderPass.js';
import { UnrealBloomPass } from 'three/addons/postprocessing/UnrealBloomPass.js';
import { colorsOf, HEIGHT, meanOf, WIDTH, worstChange } from './rig.js';
import { createScene, inScene, type RendererKind, type Scene } from './three-scene.js';

function composerOf(renderer: THREE.WebGLRenderer, ...passes: any[]) {
  const composer = new EffectComposer(renderer);
  for (const pass of passes) composer.addPass(pass);
  return () => composer.render();
}

const plainComposer = ({ renderer, scene, camera }: Scene, ...passes: any[]) =>
  composerOf(renderer, new RenderPass(scene, camera), new OutputPass(), ...passes);

function into({ renderer, scene }: Scene, target: THREE.WebGLRenderTarget, camera: THREE.Camera) {
  renderer.setRenderTarget(target);
  renderer.render(scene, camera);
  renderer.setRenderTarget(null);
}

const bloomOfNothing = () => new UnrealBloomPass(new THREE.Vector2(WIDTH, HEIGHT), 0, 0, 1);

/** Each returns a frame that must give the picture of one plain render. No camera is named. */
const WAYS: Record<string, (made: Scene) => () => unknown> = {
  'a second camera': ({ renderer, scene, camera }) => {
    const second = camera.clone();
    return () => renderer.render(scene, second);
  },
  'a render and then draw': (made) => () => [made.render(), made.flares.draw()],
  'a composer and then draw': (made) => {
    const render = plainComposer(made);
    return () => [render(), made.flares.draw()];
  },
  'a FlarePass that a menu bypasses': (made) => {
    plainComposer(made, new FlarePass(made.flares))();
    return made.render;
  },
  'a FlarePass that is not enabled': (made) =>
    plainComposer(made, Object.assign(new FlarePass(made.flares), { enabled: false })),
  "a FlarePass under the placement 'manual'": (made) => {
    made.flares.placement = 'manual';
    return plainComposer(made, new FlarePass(made.flares));
  },
  'a bloom as the last pass': (made) => plainComposer(made, bloomOfNothing()),
  'samples that add up on the screen': ({ renderer, scene, camera }) =>
    composerOf(renderer, Object.assign(new SSAARenderPass(scene, camera), { sampleLevel: 0 })),
  'a screenshot before the composer': (made) => {
    const [target, render] = [new THREE.WebGLRenderTarget(WIDTH, HEIGHT), plainComposer(made)];
    return () => {
      made.renderer.setRenderTarget(target);
      made.render();
      made.flares.draw();
      made.renderer.setRenderTarget(null);
      render();
    };
  },
  "a monitor's camera that renders in the middle of a composer": (made) => {
    const [target, other] = [new THREE.WebGLRenderTarget(32, 32), made.camera.clone().rotateY(0.5)];
    const monitor = { enabled: true, setSize() {}, render: () => into(made, target, other) };
    return composerOf(made.renderer, new RenderPass(made.scene, made.camera), monitor, new OutputPass());
  },
  "a monitor's camera, and then a clear pane over the screen": (made) => {
    const [target, other] = [new THREE.WebGLRenderTarget(32, 32), made.camera.clone().rotateY(0.5)];
    const pane = new FullScreenQuad(
      new THREE.MeshBasicMaterial({ map: target.texture, transparent: true, opacity: 0 }),
    );
    return () => {
      made.renderer.autoClear = true;
      made.render();
      into(made, target, other);
      made.renderer.autoClear = false;
      pane.render(made.renderer);
    };
  },
  'a picture that a copy takes to the last pass': (made) => {
    const { renderer, camera } = made;
    const [first, second] = [0, 1].map(() => new THREE.WebGLRenderTarget(WIDTH, HEIGHT));
    const quad = new FullScreenQuad(new THREE.MeshBasicMaterial({ map: second.texture }));
    renderer.initRenderTarget(second);
    return () => {
      into(made, first, camera);
      renderer.copyTextureToTexture(first.texture, second.texture);
      quad.render(renderer);
    };
  },
  'a frame with fewer renders than the one before': (made) => {
    let frame = 0;
    return () => {
      made.renderer.autoClear = true;
      made.render();
      made.renderer.autoClear = false;
      if (!frame++) made.render();
    };
  },
  'a wall over half the sun, and then a weapon, in a composer': (made) => {
    const { renderer, scene, camera, wall } = made;
    Object.assign(wall, { visible: true }).translateX(1.5);
    const show = (visible: boolean) => ({
      enabled: true,
      setSize() {},
      render: () => Object.assign(wall, { visible }),
    });
    const weapon = Object.assign(new RenderPass(scene, camera), { clear: false, clearDepth: true });
    scene.background = null;
    return composerOf(renderer, show(true), new RenderPass(scene, camera), show(false), weapon, new OutputPass());
  },
  "the renderer's own effects":
    ({ renderer, render }) =>
    () => [renderer.setEffects([bloomOfNothing()]), render()],
  "the renderer's own effects, with a RenderPass": ({ renderer, scene, camera, render }) => {
    const effects = [new RenderPass(scene, camera)];
    return () => [renderer.setEffects(effects), render()];
  },
};

export const sameAsPlain = (way: string) =>
  inScene(
    createScene('WebGL', way.includes('own effects') ? { outputBufferType: THREE.HalfFloatType } : {}),
    async (made) => {
      made.flares.setCamera();
      const frame = WAYS[way](made);
      const { placement } = made.flares;
      made.flares.placement = 'auto';
      const plain = await made.shoot();
      made.flares.placement = placement;
      const shown = await made.shoot(frame);
      return {
        isLit: meanOf(plain) > 2,
        change: worstChange(plain, shown),
        keepsPlacement: made.flares.placement === placement,
      };
    },
  );

/** How far a `draw` that comes after an `await` changes a picture that has its flare. */
export const drawAfterAwait = () =>
  inScene(createScene('WebGL'), async ({ renderer, flares, shoot }) => {
    const plain = await shoot();
    flares.draw();
    return worstChange(plain, colorsOf(renderer.domElement));
  });

/** How far two viewports of one target, which one pass shows, are from the same two on the canvas. */
export const splitScreen = () =>
  inScene(createScene('WebGL'), async ({ renderer, scene, camera, flares, shoot }) => {
    const cameras = [camera, camera.clone().rotateY(0.6)];
    const target = new THREE.WebGLRenderTarget(WIDTH, HEIGHT);
    const quad = new FullScreenQuad(new THREE.MeshBasicMaterial({ map: target.texture }));
    const frame = (to: THREE.WebGLRenderTarget | null) => () => {
      for (const [i, each] of cameras.entries()) {
        const half = new THREE.Vector4((i * WIDTH) / 2, 0, WIDTH / 2, HEIGHT);
        if (to) Object.assign(to, { viewport: half, scissor: half, scissorTest: true });
        else
          for (const set of ['setViewport', 'setScissor', 'setScissorTest'])
            renderer[set](set.endsWith('Test') || half);
        renderer.setRenderTarget(to);
        renderer.render(scene, each);
      }
      renderer.setRenderTarget(null);
      renderer.setScissorTest(false);
      renderer.setViewport(0, 0, WIDTH, HEIGHT);
      if (to) quad.render(renderer);
    };
    flares.setCamera();
    const onCanvas = await shoot(frame(null));
    return { isLit: meanOf(onCanvas) > 2, change: worstChange(onCanvas, await shoot(frame(target))) };
  });

/** The picture's mean when a composer has gone on to a menu's scene. */
export const menuInComposer = (hasPass: boolean) =>
  inScene(createScene('WebGL'), async ({ renderer, scene, camera, flares, shoot }) => {
    const first = new RenderPass(scene, camera);
    const render = composerOf(renderer, first, new OutputPass(), ...(hasPass ? [new FlarePass(flares)] : []));
    await shoot(render);
    first.scene = new THREE.Scene();
    return meanOf(await shoot(render));
  });

/** The picture with two HUDs rendered after the scene: a black bar across the top, and a half-clear one at the left. */
export const underHud = (kind: RendererKind, parameters: object) =>
  inScene(createScene(kind, parameters), async ({ renderer, render, shoot }) => {
    const flat = new THREE.OrthographicCamera(0, WIDTH, HEIGHT, 0, -1, 1);
    const hudOf = (x: number, y: number, fields: object) => {
      const bar = new THREE.Mesh(new THREE.PlaneGeometry(80, 20), new THREE.MeshBasicMaterial({ color: 0, ...fields }));
      return new THREE.Scene().add(bar.translateX(x).translateY(y));
    };
    const huds = [hudOf(40, 62, {}), hudOf(-12, 42, { transparent: true, opacity: 0.5 })];
    renderer.toneMapping = THREE.ACESFilmicToneMapping;
    return shoot(() => {
      renderer.autoClear = true;
      render();
      renderer.autoClear = false;
      for (const hud of huds) {
        renderer.clearDepth();
        renderer.render(hud, flat);
      }
    });
  });
