import * as THREE from 'three';
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { paintTexture } from './paint-texture.js';

/** How a car is modelled. */
export interface CarStyle {
  paint: THREE.ColorRepresentation;
  /** Round headlamps in the emissive map of the car's front, or one mesh of a colour for both. */
  headlamps: 'mapped' | THREE.Color;
  tail: 'pair' | 'bar';
}

/** A car in metres, which stands on its origin and faces +z. */
export interface Car {
  model: THREE.Group;
  /** Lights the third brake light, and makes the tail lamps brighter. */
  setBraking(isBraking: boolean): void;
}

const HALF_LENGTH = 2.15;

const box = (width: number, height: number, depth: number, radius: number): THREE.BufferGeometry =>
  new RoundedBoxGeometry(width, height, depth, 2, radius);

/** One geometry with a copy of a part on each side of the car. */
export const onBothSides = (part: THREE.BufferGeometry, x: number): THREE.BufferGeometry =>
  mergeGeometries([part.clone().translate(-x, 0, 0), part.translate(x, 0, 0)]);

const glowing = (emissive: THREE.ColorRepresentation, emissiveIntensity: number): THREE.MeshPhongMaterial =>
  new THREE.MeshPhongMaterial({ color: 0x111111, emissive, emissiveIntensity });

/** The windows, as a box that narrows towards the roof. */
function createCabin(): THREE.BufferGeometry {
  const cabin = new THREE.BoxGeometry(1.62, 0.46, 2.6);
  const { position } = cabin.attributes;
  for (let i = 0; i < position.count; i++)
    if (position.getY(i) > 0) position.setXYZ(i, position.getX(i) * 0.8, position.getY(i), position.getZ(i) * 0.52);
  cabin.computeVertexNormals();
  return cabin.translate(0, 1.12, -0.3);
}

function createMappedFront(): THREE.Mesh {
  const material = glowing(0xffffff, 2);
  material.emissiveMap = paintTexture(256, 48, (pen) => {
    pen.fillStyle = '#ffdfa8';
    for (const x of [24, 232]) pen.arc(x, 24, 17, 0, 2 * Math.PI);
    pen.fill();
  });
  return new THREE.Mesh(new THREE.PlaneGeometry(1.52, 0.285).translate(0, 0.64, HALF_LENGTH + 0.01), material);
}

/** Makes a car of plain meshes and emissive materials, as a glTF file has them. Nothing in it is marked as a lamp. */
export function createCar({ paint, headlamps, tail }: CarStyle): Car {
  const shell = [
    box(1.8, 0.66, 2 * HALF_LENGTH, 0.16).translate(0, 0.59, 0),
    box(1.34, 0.07, 1.44, 0.03).translate(0, 1.37, -0.3),
  ];
  const wheels = onBothSides(new THREE.CylinderGeometry(0.34, 0.34, 0.24, 20).rotateZ(Math.PI / 2), 0.8);
  const axles = [wheels.clone().translate(0, 0.34, 1.35), wheels.translate(0, 0.34, -1.3)];
  const lens = (width: number, height: number): THREE.BufferGeometry => new THREE.PlaneGeometry(width, height);
  const rear = (lenses: THREE.BufferGeometry, y: number, z: number): THREE.BufferGeometry =>
    lenses.rotateY(Math.PI).translate(0, y, z - 0.01);
  const [tailGlow, brakeGlow] = [glowing(0xff1408, 0.35), glowing(0xff1408, 0)];
  const model = new THREE.Group().add(
    new THREE.Mesh(
      mergeGeometries(shell),
      new THREE.MeshPhongMaterial({ color: paint, specular: 0x555555, shininess: 60 }),
    ),
    new THREE.Mesh(createCabin(), new THREE.MeshPhongMaterial({ color: 0x1a2430, specular: 0x384050, shininess: 90 })),
    new THREE.Mesh(mergeGeometries(axles), new THREE.MeshLambertMaterial({ color: 0x181818 })),
    headlamps === 'mapped'
      ? createMappedFront()
      : new THREE.Mesh(
          onBothSides(lens(0.32, 0.12), 0.58).translate(0, 0.68, HALF_LENGTH + 0.01),
          glowing(headlamps, 2),
        ),
    new THREE.Mesh(
      rear(tail === 'bar' ? lens(1.5, 0.06) : onBothSides(lens(0.3, 0.11), 0.6), 0.72, -HALF_LENGTH),
      tailGlow,
    ),
    new THREE.Mesh(rear(lens(0.34, 0.04), 1.36, -1.02), brakeGlow),
  );
  return {
    model,
    setBraking(isBraking) {
      tailGlow.emissiveIntensity = isBraking ? 1.1 : 0.35;
      brakeGlow.emissiveIntensity = isBraking ? 1.1 : 0;
    },
  };
}
