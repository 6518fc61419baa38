import { isInside, overlaps, type Rect, type Size } from '../planning/rects.js';

/** A render target. Its picture is in `texture`, which is the first of `textures` if it has several. */
export interface Target extends Size {
  texture: object;
  textures?: readonly object[];
}

/** How a camera stood in one render. */
export interface CameraState {
  layers: number;
  near: number;
  far: number;
  /** Its matrix in the world. */
  pose: readonly number[];
}

/** The part of a picture that a draw covers. */
export interface Place<T = Target> {
  /** Null is the screen. */
  target: T | null;
  /** In parts of the picture's size. */
  rect: Rect;
}

/** The one flare that a camera's render of the scene owes to a picture. */
export interface Debt<Camera, T> extends Place<T> {
  camera: Camera;
  /** The area that the scene was rendered at, which tells the main picture from an inset. */
  pixels: number;
  /** Rises with each render and each payment. */
  order: number;
  /** The renders that add up to the picture, such as a world's and then a weapon's. */
  renders: readonly CameraState[];
  isPaid: boolean;
  /** True if the game has asked for it, by `draw`. */
  isAsked: boolean;
}

/** The layers of all of some renders. */
export const layersOf = (renders: readonly CameraState[]): number =>
  renders.reduce((all, { layers }) => all | layers, 0);

/** Whether a render over a debt's picture is more of the same view, as a weapon's or an outline's is. */
function continues(debt: Debt<object, Target>, camera: object, { layers, pose }: CameraState, rect: Rect): boolean {
  if (!isInside(rect, debt.rect) || !isInside(debt.rect, rect)) return false;
  const [{ pose: first, near }] = debt.renders;
  if (camera === debt.camera)
    return !!(layers & ~layersOf(debt.renders)) || pose.every((value, i) => value === first[i]);
  return Math.hypot(pose[12] - first[12], pose[13] - first[13], pose[14] - first[14]) <= near;
}

/** Which flares each picture is owed. A debt arises where the scene is rendered, and goes along with each full-screen pass. */
export class Debts<Camera extends object, T extends Target> {
  /** The debt that the task under way has last made or carried. */
  latest: Debt<Camera, T> | null = null;
  hasPaidAny = false;
  readonly #byTexture = new WeakMap<object, Debt<Camera, T>[]>();
  #onScreen: Debt<Camera, T>[] = [];
  #order = 0;
  #orderAtTaskStart = 0;

  /** `mayBeCopy` tells whether the GPU fills a texture, so that it may hold a copy of a picture. */
  constructor(readonly mayBeCopy: (texture: T['texture']) => boolean) {}

  /** The debts of the picture in a target, or with null on the screen, paid or not. */
  in(target: T | null): readonly Debt<Camera, T>[] {
    return target ? (this.#byTexture.get(target.texture) ?? []) : this.#onScreen;
  }

  isOfThisTask(debt: Debt<Camera, T>): boolean {
    return debt.order > this.#orderAtTaskStart;
  }

  #write(target: T | null, debts: Debt<Camera, T>[]): void {
    if (target) this.#byTexture.set(target.texture, debts);
    else this.#onScreen = debts;
  }

  /** Notes that a place is cleared or painted over. */
  erase({ target, rect }: Place<T>): void {
    // A target's further textures hold normals and the like, which are owed nothing.
    for (const texture of target?.textures?.slice(1) ?? []) this.#byTexture.set(texture, []);
    this.#write(
      target,
      this.in(target).filter((debt) => this.isOfThisTask(debt) && !isInside(debt.rect, rect)),
    );
  }

  /** Notes a render of the scene. Returns its debt, which it may share with the renders before it. */
  incur(camera: Camera, state: CameraState, place: Place<T>): Debt<Camera, T> {
    const { target, rect } = place;
    this.#onScreen = this.#onScreen.filter((debt) => this.isOfThisTask(debt));
    const current = this.in(target).filter((debt) => this.isOfThisTask(debt));
    const continued = current.find((debt) => continues(debt, camera, state, rect));
    if (continued) {
      continued.renders = [...continued.renders, state];
      this.latest = continued;
      return continued;
    }
    const pixels = (target ? target.width * target.height : Infinity) * rect[2] * rect[3];
    this.latest = {
      target,
      rect,
      camera,
      pixels,
      order: ++this.#order,
      renders: [state],
      isPaid: false,
      isAsked: false,
    };
    this.#write(target, [...current.filter((debt) => debt.camera !== camera), this.latest]);
    return this.latest;
  }

  /** The debts of the main picture among some textures. What the same camera has rendered into the others adds its layers. */
  #shownBy(inputs: readonly T['texture'][]): Debt<Camera, T>[] {
    const rank = ([a]: Debt<Camera, T>[], [b]: Debt<Camera, T>[]): number =>
      +this.isOfThisTask(b) - +this.isOfThisTask(a) ||
      (a.camera !== b.camera && b.pixels - a.pixels) ||
      b.order - a.order;
    const pictures = inputs.map((texture) => this.#byTexture.get(texture) ?? []).filter((debts) => debts.length);
    if (!pictures.length) {
      // A copy or a compute shader has filled a texture out of our sight.
      const hasUnknown = inputs.some((texture) => this.mayBeCopy(texture) && !this.#byTexture.has(texture));
      return hasUnknown && this.latest ? [this.latest] : [];
    }
    const [main, ...others] = pictures.sort(rank);
    return main.map((debt) => {
      const layers = layersOf(debt.renders);
      const more = others.flat().filter((other) => other.camera === debt.camera && this.isOfThisTask(other));
      const renders = more.flatMap((other) => other.renders).filter((render) => render.layers & ~layers);
      return { ...debt, renders: [...debt.renders, ...renders] };
    });
  }

  /** Notes a full-screen pass that reads some textures. One that blends leaves a picture the debts that it has. */
  carry(inputs: readonly T['texture'][], place: Place<T>, isOpaque: boolean): void {
    const { target, rect } = place;
    const shown = this.#shownBy(inputs);
    if (isOpaque) this.erase(place);
    const kept = this.in(target).filter((debt) => this.isOfThisTask(debt));
    const toPlace = (value: number, i: number): number => (i < 2 ? rect[i] : 0) + value * rect[2 + (i % 2)];
    const carried = shown
      .map((debt) => ({ ...debt, target, rect: debt.rect.map(toPlace) }))
      .filter((debt) => isOpaque || !kept.some((other) => overlaps(other.rect, debt.rect)));
    if (!carried.length) return;
    this.latest = carried[0];
    this.#write(target, [...kept, ...carried]);
  }

  markPaid(debt: Debt<Camera, T>): void {
    debt.isPaid = this.hasPaidAny = true;
    debt.order = ++this.#order;
  }

  /** A target keeps its picture, which a pass may show again. The screen keeps what a `draw` after an `await` must not double. */
  endTask(): void {
    this.#onScreen = this.#onScreen.filter((debt) => debt.isPaid && !debt.isAsked);
    this.latest = null;
    this.#orderAtTaskStart = this.#order;
  }
}
