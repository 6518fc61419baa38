import { MathUtils, PerspectiveCamera, Spherical, type Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

/** The radius that a model is scaled to, in world units. */
export const MODEL_RADIUS = 1.7;

const { clamp, degToRad, radToDeg } = MathUtils;

/** The lens widens between these upright fields of view, in radians, to hold both the model and a high sun. */
const LEAST_FOV = degToRad(36);
const MOST_FOV = degToRad(88);

/** The angle from the model's middle to its rim, in radians, unless the picture is too narrow for that. */
const MODEL_ANGLE = degToRad(17);

/** The sun is at most this part of the way from the picture's middle to its top or its side. */
const SUN_PLACE = 0.7;

/** The eye is this far above the model's middle, in radians, unless the sun is too high for that. */
const EYE_ELEVATION = degToRad(7);

/** One press of a key turns the view by this, in radians, or zooms by this factor. */
const KEY_TURN = degToRad(5);
const KEY_ZOOM = 1.1;

/** A camera that goes round the model at the origin, by the pointer and by the keyboard. */
export class OrbitView {
  readonly camera = new PerspectiveCamera(radToDeg(LEAST_FOV), 1, 0.05, 100);
  readonly #controls: OrbitControls;
  /** How far the camera looks up past the model, in radians. */
  #tilt = 0;

  /** `onMove` hears of each move. */
  constructor(canvas: HTMLCanvasElement, onMove: () => void) {
    this.camera.position.z = 4 * MODEL_RADIUS;
    this.#controls = Object.assign(new OrbitControls(this.camera, canvas), {
      enablePan: false,
      minDistance: 1.1 * MODEL_RADIUS,
      maxDistance: 15 * MODEL_RADIUS,
    });
    this.#controls.addEventListener('change', onMove);
    // The inspector keeps its keys from bubbling, so they are taken on their way down.
    addEventListener('keydown', (event) => this.#press(event), { capture: true });
  }

  /** The camera's angle around the model, in radians from +z. */
  get azimuth(): number {
    return Math.atan2(this.camera.position.x, this.camera.position.z);
  }

  #press(event: KeyboardEvent): void {
    const isTaken = (event.target as Element).matches?.('select, textarea, input:not([type=checkbox], [type=file])');
    if (isTaken || event.ctrlKey || event.metaKey || event.altKey) return;
    const controls = this.#controls;
    if (event.key === 'ArrowLeft') controls.rotateLeft(KEY_TURN);
    else if (event.key === 'ArrowRight') controls.rotateLeft(-KEY_TURN);
    else if (event.key === 'ArrowUp') controls.rotateUp(KEY_TURN);
    else if (event.key === 'ArrowDown') controls.rotateUp(-KEY_TURN);
    else if (event.key === '+' || event.key === '=') controls.dollyIn(1 / KEY_ZOOM);
    else if (event.key === '-') controls.dollyOut(1 / KEY_ZOOM);
    else return;
    event.preventDefault();
  }

  /** Frames the model with the sun above it and to its left, clear of it. `toSun` is a direction in the world. */
  frame(toSun: Vector3): void {
    const { camera } = this;
    const sun = new Spherical().setFromVector3(toSun);
    const sunElevation = Math.PI / 2 - sun.phi;
    // The model's lower rim may touch the picture's bottom. From there to the sun is this part of the field of view.
    const span = (1 + SUN_PLACE) / 2;
    const rise = clamp(sunElevation + EYE_ELEVATION, -MODEL_ANGLE / 2, span * MOST_FOV - MODEL_ANGLE);
    const fov = Math.max(LEAST_FOV, (rise + MODEL_ANGLE) / span);
    const halfWidth = Math.tan(fov / 2) * camera.aspect;
    const modelAngle = Math.min(MODEL_ANGLE, Math.atan(SUN_PLACE * halfWidth));
    const distance = MODEL_RADIUS / Math.sin(modelAngle);
    camera.position.setFromSphericalCoords(
      distance,
      Math.PI / 2 + sunElevation - rise,
      sun.theta + Math.PI - modelAngle,
    );
    camera.fov = radToDeg(fov);
    camera.updateProjectionMatrix();
    this.#tilt = Math.max(rise - (SUN_PLACE * fov) / 2, 0);
    this.update();
  }

  /** Takes the pointer's and the keys' moves. Call it before each render. */
  update(): void {
    this.#controls.update();
    this.camera.rotateX(this.#tilt);
  }
}
