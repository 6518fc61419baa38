import type { Camera, Matrix4, RenderTarget, Texture } from 'three';

/** x, y, width and height, from the lower left, as parts of a picture's size. */
export type Rect = readonly number[];

/** The part of a picture that a draw covers. */
export interface Place {
  /** Null is the screen. */
  target: RenderTarget | null;
  rect: Rect;
}

/** The one flare that a camera's render of the scene owes to a picture. */
export interface Debt extends Place {
  camera: Camera;
  /** The area that the scene was rendered at, which tells the main picture from an inset. */
  pixels: number;
  /** Rises with each render and each payment. */
  order: number;
  /** The renders that add up to the picture, such as a world's and then a weapon's. */
  renders: { layers: number; near: number; far: number; pose: Matrix4 }[];
  isPaid: boolean;
}

/** Whether two rectangles share more than rounding gives them. */
export const overlaps = (a: Rect, b: Rect): boolean =>
  [0, 1].every((axis) => Math.min(a[axis] + a[axis + 2], b[axis] + b[axis + 2]) - Math.max(a[axis], b[axis]) > 0.01);

const isInside = (a: Rect, b: Rect): boolean =>
  [0, 1].every((axis) => a[axis] > b[axis] - 1e-3 && a[axis] + a[axis + 2] < b[axis] + b[axis + 2] + 1e-3);

/** What a debt keeps of a camera as it renders. */
export function renderOf(camera: Camera): Debt['renders'][number] {
  const { layers, near = 0, far = Infinity } = camera as Camera & { near?: number; far?: number };
  return { layers: layers.mask, near, far, pose: camera.matrixWorld.clone() };
}

/** The layers of all of some renders. */
export const layersOf = (renders: Debt['renders']): number => renders.reduce((all, { layers }) => all | layers, 0);

/** Whether a render over a debt's picture is more of the same view, as a weapon's or an outline's is. */
function continues(debt: Debt, camera: Camera, rect: Rect): boolean {
  if (!isInside(rect, debt.rect) || !isInside(debt.rect, rect)) return false;
  const [{ pose, near }] = debt.renders;
  if (camera === debt.camera)
    return !!(camera.layers.mask & ~layersOf(debt.renders)) || pose.equals(camera.matrixWorld);
  const [a, b] = [pose.elements, camera.matrixWorld.elements];
  return Math.hypot(a[12] - b[12], a[13] - b[13], a[14] - b[14]) <= near;
}

/** Whether the GPU fills a texture, so that it may hold a copy of a picture. */
const isGpuFilled = (texture: Texture): boolean =>
  !('isDepthTexture' in texture) &&
  (texture.isRenderTargetTexture || 'isFramebufferTexture' in texture || 'isStorageTexture' in texture);

/** Which flares each picture is owed. A debt arises where the scene is rendered, and goes along with each full-screen pass. */
export class Debts {
  /** The debt that the task under way has last made or carried. */
  latest: Debt | null = null;
  hasPaidAny = false;
  readonly #byTexture = new WeakMap<Texture, Debt[]>();
  #onScreen: Debt[] = [];
  #order = 0;
  #orderAtTaskStart = 0;

  /** The debts of the picture in a target, or with null on the screen, paid or not. */
  in(target: RenderTarget | null): readonly Debt[] {
    return target ? (this.#byTexture.get(target.texture) ?? []) : this.#onScreen;
  }

  isOfThisTask(debt: Debt): boolean {
    return debt.order > this.#orderAtTaskStart;
  }

  #write(target: RenderTarget | null, debts: Debt[]): void {
    if (target) this.#byTexture.set(target.texture, debts);
    else this.#onScreen = debts;
  }

  /** Notes that a place is cleared or painted over. */
  erase({ target, rect }: Place): void {
    // A target's further textures hold normals and the like, which are owed nothing.
    for (const texture of target?.textures?.slice(1) ?? []) this.#byTexture.set(texture, []);
    this.#write(
      target,
      this.in(target).filter((debt) => this.isOfThisTask(debt) && !isInside(debt.rect, rect)),
    );
  }

  /** Notes a render of the scene. Returns its debt, which it may share with the renders before it. */
  incur(camera: Camera, place: Place): Debt {
    const { target, rect } = place;
    const current = this.in(target).filter((debt) => this.isOfThisTask(debt));
    const continued = current.find((debt) => continues(debt, camera, rect));
    if (continued) {
      continued.renders = [...continued.renders, renderOf(camera)];
      this.latest = continued;
      return continued;
    }
    const pixels = (target ? target.width * target.height : Infinity) * rect[2] * rect[3];
    this.latest = { target, rect, camera, pixels, order: ++this.#order, renders: [renderOf(camera)], isPaid: false };
    this.#write(target, [...current.filter((debt) => debt.camera !== camera), this.latest]);
    return this.latest;
  }

  /** The debts of the main picture among some textures. What the same camera has rendered into the others adds its layers. */
  #shownBy(inputs: readonly Texture[]): Debt[] {
    const rank = ([a]: Debt[], [b]: Debt[]): number =>
      +this.isOfThisTask(b) - +this.isOfThisTask(a) ||
      (a.camera !== b.camera && b.pixels - a.pixels) ||
      b.order - a.order;
    const pictures = inputs.map((texture) => this.#byTexture.get(texture) ?? []).filter((debts) => debts.length);
    if (!pictures.length) {
      // A copy or a compute shader has filled a texture out of our sight.
      const hasUnknown = inputs.some((texture) => isGpuFilled(texture) && !this.#byTexture.has(texture));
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
  carry(inputs: readonly Texture[], place: Place, isOpaque: boolean): void {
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

  markPaid(debt: Debt): void {
    debt.isPaid = this.hasPaidAny = true;
    debt.order = ++this.#order;
  }

  /** The browser shows the screen after each task. A target keeps its picture, which a pass may show again. */
  endTask(): void {
    this.#onScreen = [];
    this.latest = null;
    this.#orderAtTaskStart = this.#order;
  }
}
