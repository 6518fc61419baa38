import { inspectFlares } from '@ecs-flare/renderer/inspector';
import type { Object3D, Texture } from 'three';
import { addNavigation, byId, element, onDropFiles, requireWebGl2 } from '../app/page.js';
import { loadGltf } from '../examples/load-gltf.js';
import { loadPanorama } from './load-panorama.js';
import { MODEL_RADIUS } from './orbit-view.js';
import { createPanorama } from './panorama.js';
import { Shelf } from './shelf.js';
import { Showroom } from './showroom.js';
import { type FileKind, sortFiles } from './sort-files.js';
import { createSportsCar } from './sports-car.js';

const NO_LAMPS = 'Nothing in it glows, so it has no flare of its own. Give its lamps an emissive material.';
const NO_SUN = 'It shows no sun, so the sky has no flare. Try one with the sun in clear view';
const NO_SUN_IN_8_BITS = ', or this one as .hdr or .exr: in an 8-bit picture the sun must be a round white patch';
const FAINT_SUN = 'The view has turned to its brightest light, which is too weak for more than a faint flare.';
const UNKNOWN = 'the Showroom opens models as .glb or .gltf, and panoramas as .hdr, .exr, .jpg, .png or .webp.';

/** A light in a panorama with less intensity than this hardly flares. A hazy sunset has 0.5. */
const FAINT_INTENSITY = 0.1;

function start(canvas: HTMLCanvasElement): void {
  const showroom = new Showroom(canvas);
  inspectFlares(showroom.flares, { container: byId('inspector'), marks: false, onChange: () => showroom.redraw() });
  const notes = byId('notes');
  const [night, turn] = [byId<HTMLInputElement>('night'), byId<HTMLInputElement>('turn')];
  let lastTask = Promise.resolve();

  /** Runs a task after those that came before it, so that each note is about its own file. */
  function queue(task: () => Promise<unknown>): void {
    lastTask = lastTask.then(async () => {
      notes.replaceChildren();
      notes.ariaBusy = 'true';
      await task().catch(reportError);
      notes.ariaBusy = 'false';
    });
  }

  /** Keeps a note on the page while something is shown, and leaves the outcome in it. */
  async function withNote(name: string, show: () => Promise<string>): Promise<void> {
    const note = notes.appendChild(element('li', {}, `Opening ${name}…`));
    try {
      note.textContent = `${name} is loaded. ${await show()}`;
    } catch (error) {
      Object.assign(note, { className: 'fail', textContent: `${name} was not loaded: ${(error as Error).message}` });
    }
    note.scrollIntoView({ block: 'nearest' });
  }

  const showModel = async (model: Object3D): Promise<string> =>
    (await showroom.setModel(model)) ? 'Its lamps flare.' : NO_LAMPS;
  async function showPanorama(texture: Texture): Promise<string> {
    night.checked = false;
    showroom.setPanorama(texture);
    const intensity = await showroom.faceSun();
    if (intensity === null) return `${NO_SUN}${texture.image instanceof ImageBitmap ? NO_SUN_IN_8_BITS : ''}.`;
    return intensity < FAINT_INTENSITY ? FAINT_SUN : 'The view has turned to its sun.';
  }
  const models = new Shelf<Object3D>(byId('models'), (name, model) =>
    queue(() => withNote(name, () => showModel(model))),
  );
  const panoramas = new Shelf<Texture>(byId('panoramas'), (name, texture) =>
    queue(() => withNote(name, () => showPanorama(texture))),
  );

  async function open(file: File, kind: Exclude<FileKind, 'flare'>, others: readonly File[]): Promise<string> {
    if (kind === 'unknown') throw new Error(UNKNOWN);
    if (kind === 'model') {
      const model = Object.assign(await loadGltf(file, MODEL_RADIUS, others), { name: file.name });
      models.add(file.name, model);
      return showModel(model);
    }
    const texture = await loadPanorama(file, kind);
    panoramas.add(file.name, texture);
    return showPanorama(texture);
  }

  const openAll = (files: readonly File[]): void =>
    queue(async () => {
      for (const [file, kind] of await sortFiles(files))
        if (kind !== 'flare') await withNote(file.name, () => open(file, kind, files));
    });
  onDropFiles(openAll);
  const chooser = byId<HTMLInputElement>('files');
  chooser.addEventListener('change', () => {
    openAll([...(chooser.files ?? [])]);
    // The same file may be chosen again, after it has been exported anew.
    chooser.value = '';
  });
  byId('open').addEventListener('click', () => chooser.click());

  turn.checked = showroom.isTurning = !matchMedia('(prefers-reduced-motion)').matches;
  turn.addEventListener('change', () => {
    showroom.isTurning = turn.checked;
  });
  let nightSky: Texture | undefined;
  night.addEventListener('change', () => {
    nightSky ??= createPanorama('Night');
    showroom.setPanorama(night.checked ? nightSky : panoramas.chosen);
  });

  const [car, evening] = [createSportsCar(), createPanorama('Evening')];
  models.add(car.name, car);
  panoramas.add(evening.name, evening);
  queue(() => Promise.all([showPanorama(evening), showModel(car)]));
}

addNavigation();
const canvas = byId<HTMLCanvasElement>('canvas');
if (requireWebGl2(canvas, { antialias: true })) start(canvas);
