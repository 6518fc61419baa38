import * as B from '@babylonjs/core';
import { attachFlares, type BabylonFlares } from '@ecs-flare/renderer/babylon';
import {
  createContext,
  type Eye,
  FAR,
  type Game,
  type GameOptions,
  HEIGHT,
  inPixels,
  NEAR,
  type Target,
  WIDTH,
} from './game.js';

export interface BabylonGame extends Game {
  engine: B.Engine;
  scene: B.Scene;
  cameras: B.FreeCamera[];
  flares: BabylonFlares;
  /** Resolves when Babylon's shaders have loaded. */
  ready(): Promise<void>;
}

export function createBabylonGame(options: GameOptions): BabylonGame {
  const { canvas, gl } = createContext(options);
  B.Logger.LogLevels = B.Logger.ErrorLogLevel;
  const engine = new B.Engine(canvas, false, { ...gl.getContextAttributes(), loseContextOnDispose: true });
  return createBabylonGameOn(engine, attachFlares, { canvas, gl }, options);
}

export function createBabylonGameOn(
  engine: any,
  attach: any,
  { canvas, gl, webgpu }: any,
  options: GameOptions,
): BabylonGame {
  const { depth, flashLimit, onProblem } = options;
  engine.useReverseDepthBuffer = depth === 'reversed';
  const scene = new B.Scene(engine);
  scene.useRightHandedSystem = !options.leftHanded;
  scene.clearColor = options.transparent ? new B.Color4(0, 0, 0, 0) : new B.Color4(0.1, 0.1, 0.1, 1);
  const place = ([x, y, z]: any) => new B.Vector3(x, y, options.leftHanded ? -z : z);
  const material = Object.assign(new B.StandardMaterial('grey', scene), {
    disableLighting: true,
    backFaceCulling: false,
  });
  material.emissiveColor.setAll(0.2);
  material.useLogarithmicDepth = depth === 'logarithmic';
  const targets: Partial<Record<Target, B.RenderTargetTexture>> = {};
  let target: Target = 'canvas';
  let eyes: Eye[] = [{}];
  let seconds = 0;

  function targetOf(name: Target) {
    if (name === 'canvas' || targets[name]) return targets[name] ?? null;
    const type = name === 'rgba16f' ? B.Constants.TEXTURETYPE_HALF_FLOAT : B.Constants.TEXTURETYPE_UNSIGNED_BYTE;
    const made = new B.RenderTargetTexture(name, { width: WIDTH, height: HEIGHT }, scene, {
      type,
      samples: name === 'msaa' ? 4 : 1,
    });
    if (name === 'rgba8') made.createDepthStencilTexture(0, false, false);
    targets[name] = made;
    return made;
  }

  function cameraOf({ ortho, shift, position = [0, 0, 0], area = [0, 0, 1, 1] }: Eye, index: number) {
    game.cameras[index] ??= Object.assign(new B.FreeCamera('eye', B.Vector3.Zero(), scene), {
      fov: Math.PI / 2,
      minZ: NEAR,
      maxZ: FAR,
    });
    const camera = game.cameras[index];
    const aspect = (area[2] * canvas.width) / (area[3] * canvas.height);
    camera.position = place(position);
    camera.setTarget(camera.position.add(place([0, 0, -1])));
    camera.viewport = new B.Viewport(area[0], area[1], area[2], area[3]);
    camera.outputRenderTarget = targetOf(target);
    Object.assign(camera, {
      mode: ortho ? 1 : 0,
      orthoTop: 10,
      orthoBottom: -10,
      orthoLeft: -10 * aspect,
      orthoRight: 10 * aspect,
    });
    camera.unfreezeProjectionMatrix();
    if (shift) {
      scene.activeCamera = camera;
      camera.freezeProjectionMatrix(
        camera.getProjectionMatrix(true).multiply(B.Matrix.Translation(shift[0], shift[1], 0)),
      );
    }
    return camera;
  }

  scene.onBeforeDrawPhaseObservable.add(() => {
    const { scissor, area } = eyes[game.cameras.indexOf(scene.activeCamera as B.FreeCamera)] ?? {};
    if (scissor)
      engine.enableScissor(...(inPixels(area!, canvas.width, canvas.height) as [number, number, number, number]));
  });
  scene.onAfterCameraRenderObservable.add(() => engine.disableScissor());

  const thing = (node: B.Node, move: (to: B.Vector3) => void) => ({
    entity: () => game.flares.entityOf(node)!,
    move: (to: number[]) => move(place(to)),
    remove: () => node.dispose(),
  });

  const game = {
    canvas,
    gl,
    webgpu,
    engine,
    scene,
    cameras: [],
    flaresOn: true,
    attach() {
      const view = { ...(depth === 'logarithmic' && { depthEncoding: depth }), ...options.view };
      game.flares = attach(engine, scene, () => game.flaresOn, {
        clock: () => seconds,
        flashLimit,
        onProblem,
        view,
        ...options.attach,
      });
      // Only the boxes that are solid hide lights.
      if (!options.unmarked) game.flares.addOccluder(new B.TransformNode('nothing', scene));
      game.core = game.flares.core;
      game.device = game.flares.device;
    },
    detach: () => game.flares.dispose(),
    light({ position, toLight, ...light }, emitter) {
      const node = toLight
        ? new B.DirectionalLight('sun', place(toLight).negate(), scene)
        : new B.PointLight('lamp', place(position), scene);
      game.flares.addFlare(node, { ...emitter, light });
      return thing(node, (to) => Object.assign(node, toLight ? { direction: to.negate() } : { position: to }));
    },
    box(position, size, { solid = true, cockpit, byEngine } = {}) {
      const box = Object.assign(B.CreateBox('box', {}, scene), {
        material,
        position: place(position),
        renderingGroupId: cockpit ? 1 : 0,
      });
      box.scaling.fromArray(size);
      if (solid) game.flares.addOccluder(box, byEngine ? { path: 'engine' } : undefined);
      return thing(box, (to) => box.position.copyFrom(to));
    },
    setEyes(next) {
      eyes = next;
    },
    setTarget(next) {
      target = next;
    },
    resize(width, height, pixelRatio) {
      // On WebGPU, Babylon.js itself fails on a canvas of no size.
      if (!width && engine.isWebGPU) return;
      engine.setHardwareScalingLevel(1 / pixelRatio);
      engine.setSize(width * pixelRatio, height * pixelRatio);
    },
    ready() {
      scene.activeCameras = eyes.map(cameraOf);
      return scene.whenReadyAsync();
    },
    frame(delta = 1 / 60) {
      seconds += delta;
      scene.activeCameras = eyes.map(cameraOf);
      engine.beginFrame();
      scene.render();
      engine.restoreDefaultFramebuffer();
      engine.endFrame();
    },
    targetTexture: () => targetOf(target)?.getInternalTexture()?._hardwareTexture?.underlyingResource ?? null,
    viewOf: (eye) => game.flares.viewOf(game.cameras[eye])!,
  } as BabylonGame;
  game.attach();
  return game;
}
