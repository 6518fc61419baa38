import { highlights, tracedLenses } from '@ecs-flare/renderer';
import { attachFlares, type ThreeFlares } from '@ecs-flare/renderer/three';
import { getLightSource } from 'ecs-flare';
import { headlamp, sun } from 'ecs-flare/presets';
import * as THREE from 'three';
import { OrbitView } from './orbit-view.js';

/** A model starts turned this far from facing the eye, in radians, and turns by this in a second. */
const FIRST_ANGLE = -0.55;
const TURN_PER_SECOND = 0.12;

const materialsOf = (node: THREE.Object3D): THREE.Material[] => [(node as THREE.Mesh).material ?? []].flat();

function glows(material: THREE.Material): boolean {
  const { emissive, emissiveIntensity } = material as Partial<THREE.MeshStandardMaterial>;
  return !!emissive && !!emissiveIntensity && emissive.r + emissive.g + emissive.b > 0;
}

/** Whether a model has a light or an emissive material. One with neither would flare as a point at its origin. */
function hasLamps(model: THREE.Object3D): boolean {
  let found = false;
  model.traverse((node) => {
    found ||= node instanceof THREE.Light || materialsOf(node).some(glows);
  });
  return found;
}

/** Frees what a model holds on the GPU. three.js uploads it again if it is shown again. */
function unload(model: THREE.Object3D): void {
  model.traverse((node) => {
    (node as THREE.Mesh).geometry?.dispose();
    for (const material of materialsOf(node)) {
      for (const value of Object.values(material)) if (value instanceof THREE.Texture) value.dispose();
      material.dispose();
    }
  });
}

/** A model on a turntable, lit by a panorama alone. */
export class Showroom {
  readonly flares: ThreeFlares;
  isTurning = true;
  readonly #scene = Object.assign(new THREE.Scene(), { name: 'Sun' });
  readonly #turntable = new THREE.Group();
  readonly #view: OrbitView;
  #isStale = true;

  /** Starts to draw on a canvas, at whatever size the page gives that. */
  constructor(canvas: HTMLCanvasElement) {
    const renderer = new THREE.WebGLRenderer({ canvas, antialias: true, outputBufferType: THREE.HalfFloatType });
    renderer.toneMapping = THREE.NeutralToneMapping;
    this.#scene.add(this.#turntable);
    this.#view = new OrbitView(canvas, () => this.redraw());
    this.flares = attachFlares(renderer, this.#scene, {
      plugins: [highlights({ threshold: 12, maxCount: 16 }), tracedLenses()],
      // The page has its own words for a sky with no sun, and the inspector gives each other reason.
      onProblem: () => {},
    });
    this.flares.addFlare(this.#scene, { flare: sun });

    const { camera } = this.#view;
    const fit = (): void => {
      renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
      renderer.setSize(canvas.clientWidth, canvas.clientHeight, false);
      camera.aspect = canvas.clientWidth / canvas.clientHeight;
      camera.updateProjectionMatrix();
      this.redraw();
    };
    addEventListener('resize', fit);
    canvas.addEventListener('webglcontextrestored', fit);
    fit();
    const timer = new THREE.Timer();
    renderer.setAnimationLoop((now) => {
      const seconds = Math.min(timer.update(now).getDelta(), 0.1);
      if (!this.isTurning && !this.#isStale && !this.flares.needsFrame()) return;
      this.#isStale = false;
      if (this.isTurning) this.#turntable.rotation.y += TURN_PER_SECOND * seconds;
      this.#view.update();
      renderer.render(this.#scene, camera);
    });
  }

  /** Has the next frame drawn. While the model stands still, only a change is. */
  redraw(): void {
    this.#isStale = true;
  }

  /** Takes an equirectangular texture as the background and the only light. */
  setPanorama(texture: THREE.Texture): void {
    this.#scene.environment?.dispose();
    texture.mapping = THREE.EquirectangularReflectionMapping;
    this.#scene.background = this.#scene.environment = texture;
    this.redraw();
  }

  /** Turns the view to the panorama's sun, once that has been searched for. Resolves to its intensity, or null if there is none. */
  async faceSun(): Promise<number | null> {
    const { flares } = this;
    await flares.prepare(this.#view.camera);
    const entity = flares.entityOf(this.#scene);
    const light = entity === null ? null : getLightSource(flares.core, entity);
    this.#view.frame(new THREE.Vector3().fromArray(light?.toLight ?? [0, 0, -1]));
    this.#turntable.rotation.y = this.#view.azimuth + FIRST_ANGLE;
    flares.resetFades();
    this.redraw();
    return light?.intensity ?? null;
  }

  /** Shows a model of about `MODEL_RADIUS`, and flares its lamps. Resolves to whether it has any. */
  async setModel(model: THREE.Object3D): Promise<boolean> {
    for (const old of this.#turntable.children) {
      this.flares.removeFlare(old);
      unload(old);
    }
    this.#turntable.clear().add(model);
    this.#turntable.rotation.y = this.#view.azimuth + FIRST_ANGLE;
    this.redraw();
    if (!hasLamps(model)) return false;
    this.flares.addFlare(model, { flare: headlamp });
    await this.flares.prepare(this.#view.camera);
    this.redraw();
    return this.flares.entityOf(model) !== null;
  }
}
