import * as THREE from 'three';
import { mergeGeometries, mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';
import { onBothSides } from '../examples/car.js';
import { paintTexture } from '../examples/paint-texture.js';
import { MODEL_RADIUS } from './orbit-view.js';

/** A slice across the car, in metres: where it lies along it, half its width, and the heights of its bottom and its top. */
type Section = [z: number, halfWidth: number, bottom: number, top: number];

const BODY: Section[] = [
  [-2.2, 0, 0.56, 0.58],
  [-2.19, 0.6, 0.34, 0.78],
  [-2.02, 0.86, 0.24, 0.86],
  [-1.35, 0.97, 0.15, 0.9],
  [-0.5, 0.92, 0.13, 0.82],
  [0.5, 0.91, 0.13, 0.78],
  [1.35, 0.95, 0.13, 0.8],
  [1.85, 0.88, 0.14, 0.66],
  [2.15, 0.64, 0.17, 0.5],
  [2.25, 0, 0.3, 0.33],
];

const CABIN: Section[] = [
  [-1.85, 0, 0.7, 0.8],
  [-1.6, 0.46, 0.5, 0.93],
  [-0.8, 0.68, 0.4, 1.16],
  [-0.1, 0.72, 0.4, 1.2],
  [0.5, 0.7, 0.4, 1.03],
  [1, 0.54, 0.5, 0.8],
  [1.12, 0, 0.6, 0.7],
];

const WHEEL_RADIUS = 0.35;
const PLINTH_RADIUS = 2.7;

/** A smooth skin over sections. Each is a superellipse, which `squareness` takes from an ellipse at 2 toward a box. */
function loft(sections: Section[], squareness: number): THREE.BufferGeometry {
  const outline = new THREE.CatmullRomCurve3(sections.map(([z, halfWidth]) => new THREE.Vector3(halfWidth, 0, z)));
  const heights = new THREE.SplineCurve(sections.map(([, , bottom, top]) => new THREE.Vector2(bottom, top)));
  outline.curveType = 'catmullrom';
  const bulge = (value: number): number => Math.sign(value) * Math.abs(value) ** (2 / squareness);
  const skin = new THREE.PlaneGeometry(1, 1, 56, 72);
  const { position, uv } = skin.attributes;
  for (let i = 0; i < position.count; i++) {
    const around = 2 * Math.PI * uv.getX(i);
    const { x: halfWidth, z } = outline.getPoint(uv.getY(i));
    const { x: bottom, y: top } = heights.getPoint(uv.getY(i));
    const y = THREE.MathUtils.lerp(bottom, top, (1 - bulge(Math.cos(around))) / 2);
    position.setXYZ(i, halfWidth * bulge(Math.sin(around)), y, z);
  }
  const joined = mergeVertices(skin.deleteAttribute('uv').deleteAttribute('normal'), 1e-3);
  joined.computeVertexNormals();
  return joined;
}

/** One geometry with a copy of a part at each of the four wheels. The part is made around the z axis. */
function onEachWheel(part: THREE.BufferGeometry, x: number): THREE.BufferGeometry {
  const axle = onBothSides(part.rotateY(Math.PI / 2), x);
  return mergeGeometries([axle.clone().translate(0, WHEEL_RADIUS, 1.35), axle.translate(0, WHEEL_RADIUS, -1.35)]);
}

const ellipsoid = (x: number, y: number, z: number): THREE.BufferGeometry =>
  new THREE.SphereGeometry(1, 20, 12).scale(x, y, z);

const surface = (color: number, metalness: number, roughness: number): THREE.Material =>
  new THREE.MeshStandardMaterial({ color, metalness, roughness });

const glowing = (emissive: number, emissiveIntensity: number): THREE.Material =>
  new THREE.MeshStandardMaterial({ color: 0, emissive, emissiveIntensity });

/** A disc with the car's shadow painted on it. */
function createPlinth(): THREE.Mesh {
  const map = paintTexture(128, 128, (pen) => {
    pen.fillStyle = '#fff';
    pen.fillRect(0, 0, 128, 128);
    Object.assign(pen, { shadowColor: '#000', shadowBlur: 12, fillStyle: '#000' });
    for (let coat = 0; coat < 3; coat++) pen.fillRect(17, 44, 94, 40);
  });
  const disc = new THREE.CylinderGeometry(PLINTH_RADIUS, PLINTH_RADIUS + 0.05, 0.08, 96).translate(0, -0.04, 0);
  return new THREE.Mesh(disc, new THREE.MeshLambertMaterial({ color: 0x77777e, map }));
}

/** A car on a plinth, which faces +z. Its lamps are emissive materials, and nothing marks them. */
export function createSportsCar(): THREE.Object3D {
  const spokes = [0, 1, 2, 3, 4].map((i) => new THREE.BoxGeometry(0.5, 0.03, 0.03).rotateZ((i * Math.PI) / 5));
  const rim = mergeGeometries([new THREE.TorusGeometry(0.255, 0.018, 8, 40), ...spokes]);
  const tyre = new THREE.TorusGeometry(WHEEL_RADIUS - 0.06, 0.06, 10, 40).scale(1, 1, 2.4);
  const hub = new THREE.CylinderGeometry(0.33, 0.33, 0.25, 32).rotateX(Math.PI / 2);
  const car = new THREE.Group().add(
    new THREE.Mesh(loft(BODY, 4), surface(0x9aa8bd, 0.9, 0.2)),
    new THREE.Mesh(loft(CABIN, 3), surface(0x14181f, 1, 0.05)),
    new THREE.Mesh(onEachWheel(mergeGeometries([tyre, hub]), 0.86), surface(0x0c0c0d, 0, 0.8)),
    new THREE.Mesh(onEachWheel(rim, 0.99), surface(0xd8d8dc, 1, 0.3)),
    new THREE.Mesh(ellipsoid(0.5, 0.055, 0.12).translate(0, 0.27, 2.14), surface(0x050505, 0, 0.7)),
    new THREE.Mesh(onBothSides(ellipsoid(0.14, 0.04, 0.1), 0.56).translate(0, 0.5, 2.04), glowing(0xdfeaff, 5)),
    new THREE.Mesh(onBothSides(ellipsoid(0.2, 0.03, 0.06), 0.5).translate(0, 0.68, -2.17), glowing(0xff1408, 3)),
    createPlinth(),
  );
  car.position.y = -0.65;
  // A car is so low that it can be larger than a ball of that radius, and still leave the sun clear.
  const model = Object.assign(new THREE.Group().add(car), { name: 'Sports car' });
  model.scale.setScalar(MODEL_RADIUS / 1.8);
  return model;
}
