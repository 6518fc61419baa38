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
