import { highlights } from '@ecs-flare/renderer';
import { attachFlares } from '@ecs-flare/renderer/three';
import { sun } from 'ecs-flare/presets';
import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

/** What a visitor can change. */
export interface Showroom {
  /** Takes an equirectangular texture as the background and the only light. */
  setPanorama(texture: THREE.Texture): void;
  /** Takes an object of about `MODEL_RADIUS`. */
  setModel(model: THREE.Object3D): void;
}

/** In world units. */
export const MODEL_RADIUS = 1.7;

/** A polished knot with a ring of beads. */
export function createSculpture(): THREE.Object3D {
  const copper = new THREE.MeshStandardMaterial({ color: 0xffc9a0, metalness: 1, roughness: 0.06 });
  const steel = new THREE.MeshStandardMaterial({ color: 0xdfe6f2, metalness: 1, roughness: 0.06 });
  const sculpture = new THREE.Group().add(new THREE.Mesh(new THREE.TorusKnotGeometry(0.75, 0.24, 240, 40), copper));
  const bead = new THREE.SphereGeometry(0.16, 32, 16);
  for (let i = 0; i < 7; i++) {
    const mesh = new THREE.Mesh(bead, steel);
    mesh.position.setFromCylindricalCoords(1.75, (i * 2 * Math.PI) / 7, 0.45 * Math.sin((i * 2 * Math.PI) / 7));
    sculpture.add(mesh);
  }
  return sculpture;
}

/** Starts a scene with no light of its own, on a canvas that fills the window. `tell` hears why it has no sun flare. */
export function startShowroom(canvas: HTMLCanvasElement, tell: (message: string) => void): Showroom {
  const renderer = new THREE.WebGLRenderer({ canvas, antialias: true, outputBufferType: THREE.HalfFloatType });
  renderer.toneMapping = THREE.NeutralToneMapping;
  const scene = new THREE.Scene();
  const turntable = new THREE.Group();
  scene.add(turntable);
  const camera = new THREE.PerspectiveCamera(50, 1, 0.1, 100);
  camera.position.set(0, -0.1, 5.5);
  const controls = Object.assign(new OrbitControls(camera, canvas), {
    enablePan: false,
    minDistance: 3,
    maxDistance: 20,
  });

  const flares = attachFlares(renderer, scene, {
    plugins: [highlights({ threshold: 8, maxCount: 24 })],
    onProblem: ({ message }) => tell(message),
  });
  flares.addFlare(scene, { flare: sun });

  function fit(): void {
    renderer.setPixelRatio(devicePixelRatio);
    renderer.setSize(innerWidth, innerHeight, false);
    camera.aspect = innerWidth / innerHeight;
    camera.updateProjectionMatrix();
  }
  addEventListener('resize', fit);
  fit();
  renderer.setAnimationLoop((now) => {
    turntable.rotation.y = now / 5000;
    controls.update();
    renderer.render(scene, camera);
  });

  return {
    setPanorama(texture): void {
      scene.environment?.dispose();
      texture.mapping = THREE.EquirectangularReflectionMapping;
      scene.background = scene.environment = texture;
    },
    setModel(model): void {
      turntable.traverse((old) => (old as THREE.Mesh).geometry?.dispose());
      turntable.clear().add(model);
    },
  };
}
