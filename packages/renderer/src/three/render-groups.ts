import { type Camera, Matrix4, type RenderTarget, Vector4 } from 'three';

/** Where a render draws, and whether it starts by painting over all that was there. */
export interface Destination {
  /** Null is the screen, also when the engine takes it there through a buffer of its own. */
  target: RenderTarget | null;
  viewport: Vector4;
  clears: boolean;
}

/** A render into a target gets no flare once it has come before the screen's in this many frames in a row. */
const STEP_AFTER_FRAMES = 2;

/** A group is forgotten after this many frames without a render. */
const KEEP_FRAMES = 600;

/** Two targets with the same shape may be the two halves of a ping-pong pair. */
const shapeOf = ({ width, height, samples, texture, depthTexture }: RenderTarget): string =>
  `${[width, height, samples, texture.type, texture.format, !depthTexture]}`;

/**
 * The renders of one camera that add up to one picture, such as a world and then a weapon, or a scene and its outlines.
 * It lasts from frame to frame, and has its own visibility and fades.
 */
export class RenderGroup {
  /** `rendering` while a render's own clear must not end it. `open` until its target is cleared or the task ends. */
  state: 'closed' | 'rendering' | 'open' = 'closed';
  readonly viewport = new Vector4();
  readonly viewMatrix = new Matrix4();
  /** The frame that it last began in, and in how many frames in a row it had the same target. */
  frame = -Infinity;
  framesOnTarget = 0;
  /** The last frame in which the same camera went on to render to the screen, and how many did in a row. */
  beforeScreenFrame = -Infinity;
  framesBeforeScreen = 0;
  /** Its renders so far that may get flares, the layers of all, and those of the first. */
  renders = 0;
  layers = 0;
  firstLayers = 0;
  /** How many renders it had the last time, and the layers that only the later ones had. */
  expectedRenders = 1;
  laterLayers = 0;

  constructor(
    readonly camera: Camera,
    public target: RenderTarget | null,
  ) {}

  /** Whether it is only a step toward the screen's picture, as a render for refraction is. */
  get isStep(): boolean {
    return this.framesBeforeScreen >= STEP_AFTER_FRAMES && this.beforeScreenFrame >= this.frame - 1;
  }

  /** Whether another render adds to its picture. */
  continues({ target, viewport, clears }: Destination): boolean {
    if (this.state === 'closed' || clears || target !== this.target || !this.viewport.equals(viewport)) return false;
    const { layers, matrixWorldInverse } = this.camera;
    return !!(layers.mask & ~this.layers) || this.viewMatrix.equals(matrixWorldInverse);
  }

  /** Starts its picture of a frame. */
  begin({ target, viewport }: Destination, frame: number): void {
    // A picture that was left out altogether says nothing of the next.
    if (this.renders) {
      this.expectedRenders = this.renders;
      this.laterLayers = this.layers & ~this.firstLayers;
    }
    this.framesOnTarget = target === this.target && this.frame === frame - 1 ? this.framesOnTarget + 1 : 1;
    this.target = target;
    this.frame = frame;
    this.firstLayers = this.camera.layers.mask;
    this.renders = this.layers = 0;
    this.viewport.copy(viewport);
    this.viewMatrix.copy(this.camera.matrixWorldInverse);
  }
}

/** Sorts renders into groups, and groups into frames. A frame ends with its task, or when one of its groups begins again. */
export class RenderGroups {
  /** The groups of the frame that is under way. */
  readonly inFrame: RenderGroup[] = [];
  readonly #byCamera = new WeakMap<Camera, RenderGroup[]>();
  #frame = 0;
  #inLastFrame = 0;

  /** How many groups a frame has, as far as that is known. */
  get perFrame(): number {
    return Math.max(this.inFrame.length, this.#inLastFrame);
  }

  /** Whether a group of this frame has had flares, and may turn out in the next frames to be only a step. */
  get hasLikelyStep(): boolean {
    return this.inFrame.some(
      (group) => group.beforeScreenFrame === this.#frame && group.framesBeforeScreen <= STEP_AFTER_FRAMES,
    );
  }

  #find(camera: Camera, target: RenderTarget | null): RenderGroup {
    const frame = this.#frame;
    const groups = this.#byCamera.get(camera) ?? [];
    const own = groups.find((group) => group.target === target);
    if (own && (!target || own.frame >= frame - 1)) return own;
    // A composer renders into each of its two buffers in turn.
    const isTwin = (group: RenderGroup): boolean =>
      !!(target && group.target) &&
      group.frame === frame - 1 &&
      group.framesOnTarget === 1 &&
      shapeOf(group.target) === shapeOf(target);
    const found = groups.find(isTwin) ?? own ?? new RenderGroup(camera, target);
    const isKept = (group: RenderGroup): boolean =>
      group !== found && group !== own && group.frame > frame - KEEP_FRAMES;
    this.#byCamera.set(camera, [...groups.filter(isKept), found]);
    return found;
  }

  /** Notes that a camera's groups so far came before its render to the screen, if that shows all of their layers. */
  #noteScreen(camera: Camera): void {
    for (const group of this.inFrame) {
      if (group.camera !== camera || !group.target || group.layers & ~camera.layers.mask) continue;
      group.framesBeforeScreen = group.beforeScreenFrame === this.#frame - 1 ? group.framesBeforeScreen + 1 : 1;
      group.beforeScreenFrame = this.#frame;
    }
  }

  /** Puts a render into its group. One that `counts` may get the flares. */
  add(camera: Camera, destination: Destination, counts: boolean): RenderGroup {
    const group = this.#find(camera, destination.target);
    if (!group.continues(destination)) {
      if (this.inFrame.includes(group)) this.endFrame();
      if (counts && !destination.target) this.#noteScreen(camera);
      group.begin(destination, this.#frame);
      this.inFrame.push(group);
    }
    group.state = 'rendering';
    group.layers |= camera.layers.mask;
    if (counts) group.renders++;
    return group;
  }

  /** Whether a group's flares are the ones that the game means by its camera: the screen's, or else the largest target's. */
  isMain(group: RenderGroup): boolean {
    const areaOf = ({ target }: RenderGroup): number => (target ? target.width * target.height : Infinity);
    return this.inFrame.every(
      (other) => other === group || other.camera !== group.camera || !other.renders || areaOf(other) < areaOf(group),
    );
  }

  /** Ends the groups on a target. Call it when the game clears its colour. */
  noteClear(target: RenderTarget | null): void {
    for (const group of this.inFrame) if (group.target === target && group.state === 'open') group.state = 'closed';
  }

  /** Call it when the task ends. */
  endFrame(): void {
    if (!this.inFrame.length) return;
    this.#inLastFrame = this.inFrame.length;
    for (const group of this.inFrame.splice(0)) group.state = 'closed';
    this.#frame++;
  }
}
