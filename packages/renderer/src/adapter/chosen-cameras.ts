import { reject } from 'ecs-flare/internal';
import type { CameraChoice } from './attached-flares.js';
import type { Reporter } from './reporter.js';

/** The game is told of a camera after this many of its renders to the screen, with none by a chosen camera between. */
const MISSES_TO_TELL = 5;

/** What a render into a target counts as. Probes and reflections have cameras of their own, and may well come first. */
const MISS_IN_TARGET = 0.1;

/** Whether a value is a camera of either engine. */
export const isCamera = (value: unknown): boolean =>
  'projectionMatrix' in Object(value) || 'getProjectionMatrix' in Object(value);

/** Throws unless a value is a `CameraChoice` or undefined. */
export function checkCameraChoice(choice: unknown): void {
  if (choice !== undefined && typeof choice !== 'function' && ![choice].flat().every(isCamera))
    reject('camera', choice, 'a camera of the engine, a list of them, or a function that picks them');
}

/** Which cameras get flares, and which of them the engine has rendered with. */
export class ChosenCameras<Camera extends object> {
  #named: readonly Camera[] = [];
  /** Null while the game names its cameras. */
  #picks: ((camera: Camera) => boolean) | null = null;
  #last: Camera | null = null;
  #headsetEyes: readonly Camera[] = [];
  #misses: WeakMap<Camera, number> | null = null;

  constructor(readonly reporter: Reporter) {}

  /** Takes the game's choice. Without one, every camera is chosen. */
  choose(choice: CameraChoice<Camera> = () => true): void {
    const isPicker = typeof choice === 'function';
    this.#named = isPicker ? [] : ([choice].flat() as Camera[]);
    this.#picks = isPicker ? (choice as (camera: Camera) => boolean) : null;
  }

  /** The cameras that the game has named. */
  get named(): readonly Camera[] {
    return this.#named;
  }

  /** The chosen camera that last rendered the scene. */
  get last(): Camera | null {
    return this.#last;
  }

  includes(camera: Camera): boolean {
    return this.#picks ? this.#picks(camera) : this.#named.includes(camera);
  }

  /** Notes a render by a chosen camera. For one to the screen, `headsetEyes` are the screen's eyes: none for a canvas. */
  noteRender(camera: Camera, headsetEyes = this.#headsetEyes): void {
    this.#last = camera;
    this.#headsetEyes = headsetEyes;
    this.#misses = null;
  }

  /** Notes a render by another camera, and tells the game once if that has taken the place of those that it named. */
  noteMiss(camera: Camera, isToScreen: boolean): void {
    if (!this.#named.length) return;
    this.#misses ??= new WeakMap();
    const misses = (this.#misses.get(camera) ?? 0) + (isToScreen ? 1 : MISS_IN_TARGET);
    this.#misses.set(camera, misses);
    if (misses < MISSES_TO_TELL) return;
    const message =
      'no flare is drawn, because the scene is rendered with another camera than attachFlares got, as after a switch or under StereoEffect. Leave the camera out, and each one gets flares.';
    // A game that has had its flares may mean this camera to have none.
    if (this.#last) this.reporter.advise(0, message);
    else this.reporter.tell(message);
  }

  /** A camera's own eyes, or those of the headset that has taken its place, or itself. */
  eyesOf(camera: Camera): readonly Camera[] {
    const { cameras, rigCameras } = camera as { cameras?: Camera[]; rigCameras?: Camera[] };
    const own = cameras ?? rigCameras;
    if (own?.length) return own;
    return this.#headsetEyes.length && !this.#headsetEyes.includes(camera) ? this.#headsetEyes : [camera];
  }

  /** Whether a camera is one eye of the headset that is the screen. */
  isHeadsetEye(camera: Camera): boolean {
    return this.#headsetEyes.includes(camera);
  }
}
