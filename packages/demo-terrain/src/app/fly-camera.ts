import { mat4 } from 'gl-matrix';

/** Where a camera starts. Angles are in radians; a heading of 0 looks along -z. */
export interface Pose {
  position: number[];
  /** That of what it is to show. */
  heading: number;
  /** How far right of that it looks in a wide picture. A narrow one turns less, and so keeps its subject. */
  aside: number;
  pitch: number;
}

/** What the player asks for in one frame: moves from -1 to 1, and turns in pictures' heights. */
export interface Intent {
  right: number;
  forward: number;
  turnRight: number;
  turnUp: number;
  reset: boolean;
}

const WIDE = 16 / 9;

/** A camera that flies level. All is in 64 bits, so it works among planets too. */
export class FlyCamera {
  readonly position = new Float64Array(3);
  /** The rotation alone: scenes draw with the eye at the origin. */
  readonly view = new Float64Array(16);
  readonly projection = new Float64Array(16);
  readonly viewProjection = new Float64Array(16);
  /** From normalized device coordinates to a direction. */
  readonly toRay = new Float64Array(16);
  readonly #fovY: number;
  aspect = 1;
  #heading = 0;
  #pitch = 0;
  readonly #home: Pose;

  constructor(home: Pose, fovYDeg: number) {
    this.#home = home;
    this.#fovY = (fovYDeg * Math.PI) / 180;
    this.steer({ right: 0, forward: 0, turnRight: 0, turnUp: 0, reset: true }, 0);
  }

  /** An upright picture sees more above and below, so that it is no mere slit. */
  get fovY(): number {
    return this.#fovY * Math.min(Math.max(this.aspect ** -0.5, 1), 1.6);
  }

  get #facing(): number {
    const narrowing = (this.aspect * Math.tan(this.fovY / 2)) / (WIDE * Math.tan(this.#fovY / 2));
    return this.#heading + this.#home.aside * Math.min(narrowing, 1);
  }

  /** Follows an intent. `metres` is a full move in this frame. */
  steer({ right, forward, turnRight, turnUp, reset }: Intent, metres: number): void {
    if (reset) {
      this.position.set(this.#home.position);
      this.#heading = this.#home.heading;
      this.#pitch = this.#home.pitch;
    }
    this.#heading += turnRight * this.fovY;
    this.#pitch = Math.max(-1.55, Math.min(1.55, this.#pitch + turnUp * this.fovY));
    this.position[0] += (Math.sin(this.#facing) * forward + Math.cos(this.#facing) * right) * metres;
    this.position[2] += (Math.sin(this.#facing) * right - Math.cos(this.#facing) * forward) * metres;
  }

  /** Rebuilds the matrices for a depth range. */
  setRange(near: number, far: number): void {
    mat4.rotateY(this.view, mat4.fromXRotation(this.view, -this.#pitch), this.#facing);
    mat4.perspective(this.projection, this.fovY, this.aspect, 1, 2);
    mat4.invert(this.toRay, mat4.multiply(this.toRay, this.projection, this.view));
    mat4.perspective(this.projection, this.fovY, this.aspect, near, far);
    mat4.multiply(this.viewProjection, this.projection, this.view);
  }
}
