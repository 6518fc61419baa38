import * as THREE from 'three';
import { SHEET } from '../games/engine-scenes.js';

/** `SHEET` as a geometry. */
export const sheet = () =>
  new THREE.BufferGeometry()
    .setAttribute('position', new THREE.Float32BufferAttribute(SHEET.positions, 3))
    .setAttribute('uv', new THREE.Float32BufferAttribute(SHEET.uvs, 2))
    .setIndex(SHEET.indices);

/** An unlit material. */
export const basic = (options = {}) => new THREE.MeshBasicMaterial(options);

/** A square 8 wide, 10 in front of the eye. */
export const card = <Material extends THREE.Material>(material: Material) =>
  new THREE.Mesh(new THREE.PlaneGeometry(8, 8), material).translateZ(-10);

/** One row of texels. */
export const texture = (...bytes: number[]) =>
  Object.assign(new THREE.DataTexture(new Uint8Array(bytes), bytes.length / 4, 1), { needsUpdate: true });
