import * as THREE from 'three';
import { Sky } from 'three/addons/objects/Sky.js';
import { Water } from 'three/addons/objects/Water.js';

/** A low sun over the sea, lit for an exposure of 0.1. */
export interface Seascape {
  scene: THREE.Scene;
  light: THREE.DirectionalLight;
  /** Moves the waves to a time in seconds. */
  animate(seconds: number): void;
}

const SIDE = 128;

/** Waves across and up the texture. Whole numbers make it tile. */
const WAVES = [
  [1, 2],
  [3, -1],
  [-4, 5],
  [7, 3],
  [-9, -8],
  [13, -6],
  [5, 17],
];

/** A normal map of some sine waves. */
function createRipples(): THREE.DataTexture {
  const bytes = new Uint8Array(SIDE * SIDE * 4);
  for (let texel = 0; texel < SIDE * SIDE; texel++) {
    const [x, y] = [texel % SIDE, Math.floor(texel / SIDE)];
    const normal = new THREE.Vector3(0, 0, 1);
    for (const [index, [across, up]] of WAVES.entries()) {
      const slope = (0.13 * Math.cos((2 * Math.PI * (across * x + up * y)) / SIDE + index)) / Math.hypot(across, up);
      normal.x += across * slope;
      normal.y += up * slope;
    }
    bytes.set(normal.normalize().addScalar(1).multiplyScalar(127.5).toArray(), texel * 4);
  }
  const texture = new THREE.DataTexture(bytes, SIDE, SIDE);
  texture.wrapS = texture.wrapT = THREE.RepeatWrapping;
  texture.magFilter = THREE.LinearFilter;
  texture.minFilter = THREE.LinearMipmapLinearFilter;
  texture.generateMipmaps = texture.needsUpdate = true;
  return texture;
}

/** What is left of a pier. */
function createPiles(): THREE.Group {
  const geometry = new THREE.CylinderGeometry(0.16, 0.2, 1, 16);
  const material = new THREE.MeshStandardMaterial({ color: 0x5a4330, roughness: 0.9 });
  const piles = new THREE.Group();
  for (let index = 0; index < 12; index++) {
    const pile = new THREE.Mesh(geometry, material);
    pile.position.set(index % 2 ? -1.2 : -4.6, 0, 5 - 5 * Math.floor(index / 2));
    pile.scale.y = 8.5 + 1.5 * Math.cos(index * 2.4);
    piles.add(pile);
  }
  return piles;
}

/** Builds the scene from three's `Sky` and `Water`. */
export function createSeascape(): Seascape {
  const toSun = new THREE.Vector3(-0.34, 0.1, -1).normalize();
  const sky = new Sky();
  sky.scale.setScalar(4000);
  sky.material.uniforms.sunPosition.value.copy(toSun);
  sky.material.uniforms.rayleigh.value = 2;
  const water = new Water(new THREE.PlaneGeometry(4000, 4000), {
    waterNormals: createRipples(),
    sunDirection: toSun,
    sunColor: 0xffe0b0,
    waterColor: 0x06303a,
    distortionScale: 2,
  });
  water.rotation.x = -Math.PI / 2;
  water.material.uniforms.size.value = 6;
  const light = new THREE.DirectionalLight(0xffe8cc, 20);
  light.position.copy(toSun);
  const piles = createPiles();
  const scene = new THREE.Scene().add(sky, water, light, piles, new THREE.HemisphereLight(0x8899bb, 0x223038, 12));
  const animate = (seconds: number): void => {
    water.material.uniforms.time.value = seconds / 2;
  };
  return { scene, light, animate };
}
