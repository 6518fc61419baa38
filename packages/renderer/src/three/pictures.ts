import { type Camera, Matrix4, Vector4 } from 'three';

/** The renders of one camera that add up to one picture, such as a world and then a weapon, or a scene and its outlines. */
export class Picture {
  /** True from its first render until its target is cleared or the task ends. */
  isOpen = false;
  /** True while a render of it has yet to reach our turn, so that its own clear does not end it. */
  isRendering = false;
  isMeasured = false;
  isDrawn = false;
  target: object | null = null;
  readonly viewport = new Vector4();
  readonly view = new Matrix4();
  /** Its renders so far, their layers, and those of the first. */
  renders = 0;
  seenLayers = 0;
  firstLayers = 0;
  /** How many renders the picture before it had, and the layers that only its later ones had. */
  expected = 0;
  laterLayers = 0;
}

/** Where a render draws, and whether it starts by covering all that was there. */
export interface Destination {
  target: object | null;
  viewport: Vector4;
  clears: boolean;
}

/**
 * Tells which renders belong to one picture. The flares are measured in its first render, and drawn in its last. Which
 * that is, and which layers are to come, is taken from the picture before.
 */
export class Pictures {
  readonly #byCamera = new WeakMap<Camera, Picture>();
  readonly #open = new Set<Picture>();

  #goesOn(picture: Picture, camera: Camera, { target, viewport, clears }: Destination): boolean {
    if (!picture.isOpen || clears || picture.target !== target || !picture.viewport.equals(viewport)) return false;
    return !!(camera.layers.mask & ~picture.seenLayers) || picture.view.equals(camera.matrixWorldInverse);
  }

  /** Counts a render. One that `counts` may get the flares. */
  add(camera: Camera, destination: Destination, counts: boolean): Picture {
    const picture = this.#byCamera.get(camera) ?? new Picture();
    this.#byCamera.set(camera, picture);

    if (!this.#goesOn(picture, camera, destination)) {
      if (!this.#open.size) queueMicrotask(() => this.#close(() => true));
      this.#open.add(picture);
      // A picture that was left out altogether says nothing of the next.
      if (picture.renders) {
        picture.expected = picture.renders;
        picture.laterLayers = picture.seenLayers & ~picture.firstLayers;
      }
      picture.firstLayers = camera.layers.mask;
      picture.renders = picture.seenLayers = 0;
      picture.isOpen = true;
      picture.isMeasured = picture.isDrawn = false;
      picture.target = destination.target;
      picture.viewport.copy(destination.viewport);
      picture.view.copy(camera.matrixWorldInverse);
    }
    picture.isRendering = true;
    picture.seenLayers |= camera.layers.mask;
    if (counts) picture.renders++;
    return picture;
  }

  #close(ends: (picture: Picture) => boolean): void {
    for (const picture of this.#open) {
      if (!ends(picture)) continue;
      picture.isOpen = picture.isRendering = false;
      this.#open.delete(picture);
    }
  }

  /** Ends the pictures on a target. Call it when the game clears its colour. */
  noteClear(target: object | null): void {
    this.#close((picture) => picture.target === target && !picture.isRendering);
  }
}
