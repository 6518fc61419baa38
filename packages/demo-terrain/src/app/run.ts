import { createFlareRenderer, getVisibilityTexture, tracedLenses, visibilityReads } from '@ecs-flare/renderer';
import { createWorld } from 'bitecs';
import {
  beginFrame,
  configureFlares,
  configureView,
  createFlares,
  createView,
  drawFlares,
  type Flares,
  getVisibilityIndex,
  measureFlares,
  setCamera,
  setLightSource,
  textureMask,
} from 'ecs-flare';
import GUI from 'lil-gui';
import { Controls } from './controls.js';
import type { FlyCamera } from './fly-camera.js';
import { Comparison, createMethods } from './methods.js';
import { createOverlay } from './overlay.js';
import { addNavigation, byId, nameOfGpu, requireWebGl2 } from './page.js';
import { SceneTarget } from './scene-target.js';

/** One scene of the demo. */
export interface DemoScene {
  camera: FlyCamera;
  /** Metres a second. */
  speed: number;
  /** The light that the overlay and the comparison show. */
  keyLight: number;
  /** How much that light darkens the picture, 0 to 1. */
  darkening: number;
  /** What a visitor should know to understand the scene. Default none. */
  about?: string;
  /** Moves things, and draws what must be ready before the scene. */
  update(seconds: number): void;
  /** Draws into the bound target, and leaves the camera's range at that of the depth buffer. */
  draw(): void;
}

/** What a scene is built with. */
export interface SceneTools {
  gl: WebGL2RenderingContext;
  flares: Flares;
  gui: GUI;
  /** True on a software renderer. */
  isSlow: boolean;
}

/** The most pixels to fill: on a software renderer at rest and while the player steers, and on a GPU. */
const SOFTWARE_PIXELS = 960 * 540;
const SOFTWARE_STEERING_PIXELS = 512 * 288;
const GPU_PIXELS = 2560 * 1440;

const isSoftware = (gl: WebGL2RenderingContext): boolean =>
  /swiftshader|llvmpipe|software|basic render/i.test(nameOfGpu(gl));

/** Runs a scene on the page. `?quality=high` gives a software renderer the full picture too. */
export function runDemo(createScene: (tools: SceneTools) => DemoScene): void {
  addNavigation();
  const canvas = byId<HTMLCanvasElement>('canvas');
  const gl = requireWebGl2(canvas, { antialias: false, alpha: false, depth: false });
  if (!gl) return;
  // The flares come back by themselves, but the demo's own meshes and programs do not.
  canvas.addEventListener('webglcontextrestored', () => location.reload());
  const isSlow = isSoftware(gl) && new URLSearchParams(location.search).get('quality') !== 'high';
  const renderer = createFlareRenderer(gl, { plugins: [visibilityReads(), tracedLenses()] });
  const flares = createFlares(createWorld(), { device: renderer });
  const gui = new GUI({ title: 'Settings', width: 270 });
  const scene = createScene({ gl, flares, gui, isSlow });
  const { camera, keyLight } = scene;
  byId('about').textContent = scene.about ?? '';
  const target = new SceneTarget(gl, isSlow ? 0 : 4);
  const view = createView(flares, { depthTexture: target.depthTexture });
  const showOverlay = createOverlay(flares, renderer, view, keyLight);

  const calm = matchMedia('(prefers-reduced-motion: reduce)');
  const settings = { method: 'texture-mask', probes: false, exposure: true, flashLimit: calm.matches };
  const names = Object.keys(createMethods(false));
  calm.addEventListener('change', () => Object.assign(settings, { flashLimit: calm.matches }));
  gui.add(settings, 'method', names).name('Method (F)').listen();
  gui.add(settings, 'probes').name('Show query probes');
  if (scene.darkening) gui.add(settings, 'exposure').name('Exposure effect');
  gui.add(settings, 'flashLimit').name('Flash limit').listen();
  const comparison = new Comparison(flares, keyLight, gui);
  if (innerWidth < 700) gui.close();
  const controls = new Controls(
    canvas,
    () => Object.assign(settings, { method: names[(names.indexOf(settings.method) + 1) % names.length] }),
    (active) => document.body.classList.toggle('released', !active),
  );

  let last = performance.now();
  let seconds = 0;
  let steeredAt = -Infinity;
  const frame = (now: number): void => {
    requestAnimationFrame(frame);
    const delta = Math.min(Math.max(now - last, 0) / 1000, 0.25);
    last = now;
    seconds += delta;
    const area = canvas.clientWidth * canvas.clientHeight;
    if (!area || gl.isContextLost()) return;
    const intent = controls.read(delta);
    if (Object.values(intent).some(Boolean)) steeredAt = now;
    const softwarePixels = now - steeredAt < 600 ? SOFTWARE_STEERING_PIXELS : SOFTWARE_PIXELS;
    const ratio = Math.min(devicePixelRatio, Math.sqrt((isSlow ? softwarePixels : GPU_PIXELS) / area));
    const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((size) => Math.ceil(size * ratio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    camera.aspect = width / height;
    camera.steer(intent, scene.speed * delta);
    scene.update(seconds);

    const methods = createMethods(settings.probes);
    const keyMethod = settings.method === 'texture-mask' ? textureMask({ keepMaps: true }) : null;
    configureFlares(flares, { method: methods[settings.method], flashLimit: settings.flashLimit });
    setLightSource(flares, keyLight, { method: keyMethod });
    comparison.follow(methods, settings.probes);

    target.begin();
    scene.draw();
    target.resolve();
    const drawsBefore = renderer.drawCalls;
    beginFrame(flares, delta);
    configureView(view, { pixelRatio: ratio });
    setCamera(view, camera.view, camera.projection, camera.position);
    measureFlares(flares, view);
    const darkening = settings.exposure ? scene.darkening : 0;
    target.present(getVisibilityTexture(renderer, view), getVisibilityIndex(flares, keyLight), darkening);
    drawFlares(flares, view);
    comparison.read(view);
    showOverlay(renderer.drawCalls - drawsBefore);
  };
  requestAnimationFrame(frame);
}
