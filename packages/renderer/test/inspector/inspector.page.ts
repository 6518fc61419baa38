import * as B from '@babylonjs/core';
import { inspectFlares } from '@ecs-flare/renderer/inspector';
import { Lensflare } from '@ecs-flare/renderer/three';
import { createFlare, rayCast } from 'ecs-flare';
import * as presets from 'ecs-flare/presets';
import * as THREE from 'three';
import { AT_ONCE, difference, runUntilSettled, shoot } from '../games/probe.js';
import { type Host, halfWall, inGame, ready } from '../games/rig.js';
import { cube, equirectangular, skyWith } from '../sources/paint-sky.js';
import * as user from './user.js';

export { choices, enter, labels, message, reason, rings, titles, toggle } from './user.js';

let game: any;
let inspector: ReturnType<typeof inspectFlares>;
let changes = 0;
let end: () => Promise<unknown>;
/** The objects that have had a flare, by name. */
let objects: Record<string, any>;

function addLight(name: string, [x, y, z]: number[], options: object = {}) {
  const light = game.engine
    ? new B.PointLight(name, new B.Vector3(x, y, z), game.scene)
    : Object.assign(new THREE.PointLight(), { name }).translateX(x).translateY(y).translateZ(z);
  if (!game.engine) game.scene.add(light);
  objects[name] = light;
  game.flares.addFlare(light, { ...AT_ONCE, ...options });
}

/** A model with a glowing ball at each place. */
function addModel(name: string, places: number[][]) {
  if (game.engine) {
    objects[name] = new B.TransformNode(name, game.scene);
    const material = Object.assign(new B.StandardMaterial('glow', game.scene), { emissiveColor: B.Color3.White() });
    for (const place of places) {
      const position = B.Vector3.FromArray(place);
      Object.assign(B.CreateSphere('bulb', {}, game.scene), { material, position, parent: objects[name] });
    }
  } else {
    const material = new THREE.MeshStandardMaterial({ emissive: 0xffffff });
    objects[name] = Object.assign(new THREE.Group(), { name });
    for (const [x, y, z] of places)
      objects[name].add(
        new THREE.Mesh(new THREE.SphereGeometry(0.5), material).translateX(x).translateY(y).translateZ(z),
      );
    game.scene.add(objects[name]);
  }
  game.flares.addFlare(objects[name], AT_ONCE);
}

/** Its sun is 45° to the left of the view's axis, and half as far up. */
function addPanorama() {
  const { scene } = game;
  if (game.engine) {
    const faces = cube(skyWith([-1, 0.5, 1])).data;
    const { TEXTUREFORMAT_RGBA, TEXTURETYPE_FLOAT, TEXTURE_NEAREST_SAMPLINGMODE } = B.Constants;
    const format = [TEXTUREFORMAT_RGBA, TEXTURETYPE_FLOAT, false, false, TEXTURE_NEAREST_SAMPLINGMODE] as const;
    scene.environmentTexture = Object.assign(new B.RawCubeTexture(scene, faces, 128, ...format), { gammaSpace: false });
  } else {
    const { data, width, height } = equirectangular(skyWith([-1, 0.5, -1]));
    const texture = new THREE.DataTexture(data, width, height, undefined, THREE.FloatType);
    const mapping = THREE.EquirectangularReflectionMapping;
    scene.environment = Object.assign(texture, { mapping, flipY: true, needsUpdate: true });
  }
  objects.scene = scene;
  game.flares.addFlare(scene, AT_ONCE);
}

export async function render() {
  await runUntilSettled(game, 1);
  while (game.flares.needsFrame()) await runUntilSettled(game, 1);
}

/**
 * Starts a game that renders only when it is told to, on a canvas that CSS shows at three times its size. It has a lamp that
 * is half hidden, a model with one lamp of two hidden, a spot that faces away, and with `hasSun` a panorama.
 */
export async function start(host: Host, { hasSun = false, lenses = false } = {}) {
  await new Promise((started, failed) => {
    const played = inGame(host, { lenses }, (made) => {
      game = made;
      started(null);
      return new Promise((resolve) => {
        end = () => Promise.all([resolve(null), played]);
      });
    });
    played.catch(failed);
  });
  objects = {};
  changes = 0;
  game.canvas.style.cssText = 'display: block; width: 768px; height: 432px';
  document.body.appendChild(document.createElement('main')).append(game.canvas);
  addLight('Lamp', [10, 5, -20], { light: { radius: 2 } });
  addModel('Car', [
    [-20, -10, -20],
    [25, -2.5, -20],
  ]);
  addLight('Spot', [0, -15, -20], { light: { type: 'spot' } });
  if (hasSun) addPanorama();
  halfWall(game);
  await ready(game);
  await render();
}

export function inspect(options = {}) {
  inspector = inspectFlares(game.flares, { onChange: () => changes++, ...options });
}

export async function stop() {
  game.flares.dispose();
  document.querySelector('main')?.remove();
  await end();
}

export const explain = async (name: string) => {
  const { reason, message } = await game.flares.explain(objects[name]);
  return `${reason}: ${message}`;
};

export function style(ofCanvas: string, ofParent = '') {
  game.canvas.style.cssText = ofCanvas;
  game.canvas.parentElement.style.cssText = ofParent;
}

export async function split() {
  game.setEyes([{ area: [0, 0, 0.5, 1] }, { area: [0.5, 0.5, 0.5, 0.5] }]);
  await render();
}

/** The rings in the very task in which the game has rendered from another place. */
export async function ringsAfterMove() {
  game.setEyes([{ position: [5, 0, 0] }]);
  game.frame();
  await null;
  return user.rings();
}

export const press = (name: string, title?: string) => user.control(name, title).click();

export const shownIn = (name: string, title?: string) => user.control(name, title).value;

export const hover = (clientX: number, clientY: number) =>
  game.canvas.dispatchEvent(new PointerEvent('pointermove', { clientX, clientY, bubbles: true }));

export const change = (name: string, options: object) => game.flares.setFlare(objects[name], options);

export function addAndRemove(name: string) {
  addLight(name, [0, 10, -20]);
  game.flares.removeFlare(objects.Lamp);
  if (game.engine) objects.Car.dispose();
  else objects.Car.removeFromParent();
  return render();
}

export function addNameless() {
  for (const x of [-10, -5]) addLight('', [x, 10, -20]);
  return render();
}

export function addStandIn() {
  game.scene.add(Object.assign(new Lensflare(), { name: 'Old' }).translateZ(-20));
  return render();
}

export function addThousand() {
  for (let i = 0; i < 1000; i++)
    addLight(`Post ${i}`, [-34 + (i % 40) * 0.8, -19 + Math.floor(i / 40) * 1.5, -20], { scale: 0.01 });
  // So that three.js draws no mesh, whose shader would have to hold every light.
  game.scene.traverse((object: any) => object.isMesh && object.layers.disableAll());
  return render();
}

export const countElements = () => document.querySelectorAll('body *').length;

/** Each object's flare as the core has it, and how often the game has been asked to render. */
export function settings() {
  const { FlareEmitter } = game.core.components;
  const flares = Object.entries(objects).map(([name, object]) => {
    const entity = game.flares.entityOf(object);
    const flare = game.core.emitters.byEntity.get(entity).flare.name;
    return [name, { flare, scale: FlareEmitter.scale[entity], intensity: FlareEmitter.intensity[entity] }];
  });
  return { master: game.flares.intensity, changes, ...Object.fromEntries(flares) };
}

/** Drops files on the panel, on a folder by its title, or at a place of the canvas. */
export const drop = (files: Record<string, string>, on: string | number[]) =>
  Array.isArray(on) ? user.drop(files, game.canvas, on) : user.drop(files, user.folder(on === 'panel' ? '' : on));

/** The keys that the window hears while each is pressed in a field, on a button and on a folder's title. */
export function keysHeard() {
  const heard: string[] = [];
  const hear = ({ type }: Event) => heard.push(type);
  for (const type of ['keydown', 'keypress', 'keyup']) {
    addEventListener(type, hear);
    for (const target of [user.control('Scale', 'Lamp'), user.control('Copy the code'), user.folder('Car').firstChild!])
      target.dispatchEvent(new KeyboardEvent(type, { key: 'w', bubbles: true }));
    removeEventListener(type, hear);
  }
  return heard;
}

/** Presses the button, and returns what the clipboard got, or if that refuses what is selected in the panel. */
export async function copy(isRefused: boolean) {
  let copied = '';
  navigator.clipboard.writeText = async (text) => {
    if (isRefused) throw new DOMException('Refused', 'NotAllowedError');
    copied = text;
  };
  press('Copy the code');
  await user.until(() => /is copied|is selected/.test(user.panel().textContent!));
  const { value, selectionStart, selectionEnd } = user.panel().querySelector('textarea')!;
  return isRefused ? value.slice(selectionStart, selectionEnd) : copied;
}

export const measureByRays = (name: string) => change(name, { light: { method: rayCast() } });

let kept: ReturnType<typeof shoot>;

export async function keepPicture() {
  await render();
  kept = shoot(game);
}

export async function differenceFromKept() {
  await render();
  return difference(kept, shoot(game));
}

export function run(code: string) {
  const body = code.replace(/^import .*/gm, '');
  new Function('flares', 'scene', 'presets', 'createFlare', body)(game.flares, game.scene, presets, createFlare);
}

/** Runs an inspector until it has read the GPU and ends it in one of two ways. Returns what it has left. */
export async function leftAfter(ending: 'inspector' | 'flares') {
  const listeners: AbortSignal[] = [];
  const frames = new Set<number>();
  const { addEventListener: listen, requestAnimationFrame: request, cancelAnimationFrame: cancel, setTimeout } = window;
  const { frame } = game.flares.viewOf();
  const html = document.body.innerHTML;
  let timers = 0;
  Object.assign(window, {
    addEventListener(type: string, listener: EventListener, options: AddEventListenerOptions) {
      listeners.push(options?.signal as AbortSignal);
      listen.call(window, type, listener, options);
    },
    requestAnimationFrame(callback: FrameRequestCallback) {
      const id = request((now) => frames.delete(id) && callback(now));
      frames.add(id);
      return id;
    },
    cancelAnimationFrame: (id: number) => frames.delete(id) && cancel(id),
    // The only timers are this function's own pauses.
    setTimeout(callback: () => void, delay: number) {
      if (delay !== 20) timers++;
      return setTimeout(callback, delay);
    },
  });
  inspect({ container: document.querySelector('main') });
  const isInContainer = inspector.element.parentElement === document.querySelector('main');
  await user.until(() => user.rings('visible').length);
  Object.assign(window, { addEventListener: listen, setTimeout });
  game.frame();
  (ending === 'flares' ? game.flares : inspector).dispose();
  await null;
  Object.assign(window, { requestAnimationFrame: request, cancelAnimationFrame: cancel });
  return {
    isInContainer,
    hasElements: document.body.innerHTML !== html,
    listeners: listeners.filter((signal) => !signal?.aborted).length,
    frames: frames.size,
    timers,
    watchers: game.flares.watchers.length,
    copiesVisibility: !!frame.visibility,
  };
}

export function errors() {
  const calls = [[null], [game.core], [game.flares, { container: '#side' }], [game.flares, { mark: true }]];
  return calls.map(([flares, options]) => {
    try {
      return inspectFlares(flares, options);
    } catch (error) {
      return (error as Error).message;
    }
  });
}
