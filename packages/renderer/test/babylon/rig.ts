import * as B from '@babylonjs/core';
import { SHEET } from '../games/engine-scenes.js';

/** `SHEET` as a two-sided mesh, moved by `x`, with any `extra` vertex data. */
export function sheet(scene: B.Scene, x = 0, extra = {}) {
  const mesh = new B.Mesh('sheet', scene);
  const positions = SHEET.positions.map((n, i) => (i % 3 ? n : n + x));
  Object.assign(new B.VertexData(), { ...SHEET, positions, ...extra }).applyToMesh(mesh, true);
  mesh.material = Object.assign(new B.StandardMaterial('plain', scene), { backFaceCulling: false });
  return mesh;
}
