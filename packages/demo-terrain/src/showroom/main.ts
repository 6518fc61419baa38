import { byId, element, onDrop } from '../app/page.js';
import { frameExample } from '../examples/frame.js';
import { loadGlb } from '../examples/load-glb.js';
import { loadHdr } from './load-hdr.js';
import { createPanorama } from './panorama.js';
import { createSculpture, MODEL_RADIUS, startShowroom } from './showroom.js';

const NOTE = `This scene has no light. The sun is found in the panorama, and the glints in the picture.
Drag to look around. Drop your own .hdr or .glb here, or choose one: `;

if (frameExample(NOTE, false)) {
  const input = element('input', { type: 'file', accept: '.hdr,.glb', ariaLabel: 'A panorama or a model' });
  const status = element('div');
  const tell = (message: string): void => status.replaceChildren(message.replace('ecs-flare: ', ''));
  const showroom = startShowroom(byId('canvas'), tell);
  const open = async (file: File | undefined): Promise<void> => {
    if (!file) return;
    try {
      if (/\.hdr$/i.test(file.name)) showroom.setPanorama(await loadHdr(file));
      else if (/\.gl(b|tf)$/i.test(file.name)) showroom.setModel(await loadGlb(file, MODEL_RADIUS));
      else throw new Error('only .hdr and .glb files are.');
      tell(`${file.name} is loaded.`);
    } catch (error) {
      tell(`${file.name} was not loaded: ${(error as Error).message}`);
    }
  };
  showroom.setPanorama(createPanorama());
  showroom.setModel(createSculpture());
  byId('note').append(input, status);
  input.addEventListener('change', () => open(input.files?.[0]));
  onDrop(open);
}
