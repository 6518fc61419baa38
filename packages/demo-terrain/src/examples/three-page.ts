import type { Mesh } from 'three';
import { byId, onDrop } from '../app/page.js';
import { frameExample } from './frame.js';
import { loadGltf } from './load-gltf.js';

if (frameExample('three.js. See docs/three.md.\nDrop a .glb file here to make it the occluder.')) {
  const { model } = await import('./three.js');
  onDrop(async (file) => {
    try {
      const loaded = await loadGltf(file, 3.4);
      model.traverse((old) => (old as Mesh).geometry?.dispose());
      // The group is marked already, so whatever is put into it occludes.
      model.clear().add(loaded);
      byId('note').textContent = `${file.name} now hides the sun.`;
    } catch (error) {
      byId('note').textContent = `${file.name} was not loaded: ${(error as Error).message}`;
    }
  });
}
