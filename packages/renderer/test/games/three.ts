import { attachFlares, type ThreeFlares } from '@ecs-flare/renderer/three';
import * as THREE from 'three';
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

export interface ThreeGame extends Game {
  renderer: THREE.WebGLRenderer;
  scene: THREE.Scene;
  cameras: THREE.Camera[];
  flares: ThreeFlares;
}

/** What the game needs of either of three's renderers. */
export interface ThreeKit extends Pick<Game, 'canvas' | 'webgpu'> {
  gl?: WebGL2RenderingContext;
  renderer: any;
  attachFlares: any;
  RenderTarget: any;
  textureOf(texture: THREE.Texture): object;
}

export function createThreeGame(options: GameOptions): ThreeGame {
  const { canvas, gl } = createContext(options);
  const { depth } = options;
  const renderer = new THREE.WebGLRenderer({
    canvas,
    context: gl,
    reversedDepthBuffer: depth === 'reversed',
    logarithmicDepthBuffer: depth === 'logarithmic',
  });
  const textureOf = (texture: THREE.Texture) => (renderer.properties.get(texture) as any).__webglTexture;
  return createThreeGameOn(
    { canvas, gl, renderer, attachFlares, RenderTarget: THREE.WebGLRenderTarget, textureOf },
    options,
  );
}

export function createThreeGameOn(
  { canvas, gl, webgpu, renderer, RenderTarget, ...kit }: ThreeKit,
  options: GameOptions,
): ThreeGame {
  const { flashLimit, onProblem, view } = options;
  renderer.setSize(WIDTH, HEIGHT, false);
  renderer.setClearColor(0x1a1a1a, options.transparent ? 0 : 1);
  if (options.transparent) renderer.setClearColor(0, 0);
  renderer.autoClear = false;
  // The flares draw with the last pass. Boxes go in the far one only once there is a cockpit.
  const [far, scene] = [new THREE.Scene(), new THREE.Scene()];
  const outside = new THREE.Group();
  // three.js is right-handed, so a left-handed game mirrors its world and its camera.
  const mirror = options.leftHanded ? -1 : 1;
  const place = (object: THREE.Object3D, [x, y, z]: any) => object.position.set(x, y, z * mirror);
  scene.add(outside);
  const geometry = new THREE.BoxGeometry();
  const material = new THREE.MeshBasicMaterial({ color: 0x333333, side: THREE.DoubleSide });
  const targets: Record<Target, THREE.WebGLRenderTarget | null> = {
    canvas: null,
    rgba8: new RenderTarget(WIDTH, HEIGHT, { depthTexture: new THREE.DepthTexture(WIDTH, HEIGHT) }),
    rgba16f: new RenderTarget(WIDTH, HEIGHT, { type: THREE.HalfFloatType }),
    msaa: new RenderTarget(WIDTH, HEIGHT, { samples: 4 }),
  };
  // WebGPURenderer keeps a buffer for each mesh that it has ever drawn.
  const spare: THREE.Mesh[] = [];
  let target: Target = 'canvas';
  let eyes: Eye[] = [{}];
  let seconds = 0;

  function cameraOf(index: number, { ortho, shift = [0, 0], position = [0, 0, 0] }: Eye, aspect: number) {
    if (ortho !== (game.cameras[index] as any)?.isOrthographicCamera || !game.cameras[index]) {
      game.cameras[index] = ortho
        ? new THREE.OrthographicCamera(0, 0, 10, -10, NEAR, FAR)
        : new THREE.PerspectiveCamera(90, 1, NEAR, FAR);
    }
    const camera = Object.assign(
      game.cameras[index] as THREE.PerspectiveCamera,
      ortho ? { left: -10 * aspect, right: 10 * aspect } : {},
    );
    // Or else three would make the projection again as it renders, and lose the mirror.
    if (renderer.isWebGPURenderer)
      Object.assign(camera, {
        coordinateSystem: renderer.coordinateSystem,
        _reversedDepth: renderer.reversedDepthBuffer,
      });
    camera.setViewOffset(aspect, 1, (-shift[0] * aspect) / 2, shift[1] / 2, aspect, 1);
    camera.projectionMatrix.scale(new THREE.Vector3(1, 1, mirror));
    place(camera, position);
    return camera;
  }

  const thing = (object: THREE.Object3D) => ({
    entity: () => game.flares.entityOf(object)!,
    move: (to: number[]) => void place(object, to),
    remove: () => void object.removeFromParent(),
  });

  const game = {
    canvas,
    gl,
    webgpu,
    renderer,
    scene,
    cameras: [],
    flaresOn: true,
    attach() {
      game.flares = kit.attachFlares(renderer, scene, () => game.flaresOn, {
        clock: () => seconds,
        flashLimit,
        onProblem,
        view,
        ...options.attach,
      });
      // Only the boxes that are solid hide lights.
      if (!options.unmarked) game.flares.addOccluder(new THREE.Group());
      if (far.children.length) game.flares.addScene(far);
      game.core = game.flares.core;
      game.device = game.flares.device;
    },
    detach: () => game.flares.dispose(),
    light({ position, toLight, ...light }, emitter) {
      const object = toLight ? new THREE.DirectionalLight() : new THREE.PointLight();
      place(object, toLight ?? position);
      scene.add(object);
      game.flares.addFlare(object, { ...emitter, light });
      return thing(object);
    },
    box(position, size, { solid = true, cockpit, byEngine } = {}) {
      const box = spare.pop() ?? new THREE.Mesh(geometry, material);
      place(box, position);
      box.scale.fromArray(size);
      (cockpit ? scene : outside).add(box);
      if (cockpit) game.flares.addScene(far.add(outside));
      if (solid) game.flares.addOccluder(box, byEngine ? { path: 'engine' } : undefined);
      return {
        ...thing(box),
        remove: () => void (renderer.isWebGPURenderer ? spare.push(box.removeFromParent()) : box.removeFromParent()),
      };
    },
    setEyes(next) {
      eyes = next;
    },
    setTarget(next) {
      target = next;
    },
    resize: (width, height, pixelRatio) => renderer.setDrawingBufferSize(width, height, pixelRatio),
    frame(delta = 1 / 60) {
      seconds += delta;
      // On WebGPU, three itself fails on a canvas of no size.
      if (webgpu && !canvas.width) return;
      renderer.setScissorTest(false);
      renderer.setRenderTarget(targets[target]);
      renderer.clear();
      const size = renderer.getSize(new THREE.Vector2());
      eyes.forEach((eye, i) => {
        const area = new THREE.Vector4(...inPixels(eye.area ?? [0, 0, 1, 1], size.x, size.y));
        if (renderer.isWebGPURenderer) area.y = size.y - area.y - area.w;
        const camera = cameraOf(i, eye, area.z / area.w);
        renderer.setViewport(area);
        renderer.setScissor(area);
        renderer.setScissorTest(!!eye.scissor);
        if (far.children.length) {
          renderer.render(far, camera);
          renderer.clearDepth();
        }
        renderer.render(scene, camera);
        if (targets[target] && game.flaresOn) game.flares.draw(camera);
      });
    },
    targetTexture: () => targets[target] && kit.textureOf(targets[target]!.texture),
    viewOf: (eye) => game.flares.viewOf(game.cameras[eye])!,
  } as ThreeGame;
  game.attach();
  return game;
}
