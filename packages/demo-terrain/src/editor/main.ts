import { loadImages } from '@ecs-flare/renderer';
import { createFlare, type FlareDefinition, type FlareElement } from 'ecs-flare';
import * as presets from 'ecs-flare/definitions';
import type GUI from 'lil-gui';
import { addNavigation, byId, element, requireWebGl2 } from '../app/page.js';
import { FlareDocument, withValue } from './document.js';
import { enableDragging } from './dragging.js';
import { codeFor, readFlareFile, readImageFile, saveFlareFile } from './files.js';
import { createInspector, KINDS, type OnEdit } from './inspector.js';
import { createPreview, type PreviewState } from './preview.js';

function say(text: string, isError = false): void {
  Object.assign(byId('message'), { textContent: text.replace('ecs-flare: ', ''), className: isError ? 'error' : '' });
}

addNavigation();
const canvas = byId<HTMLCanvasElement>('canvas');
const gl = requireWebGl2(canvas, { antialias: false });
const preview = gl && createPreview(gl, (error) => say(error.message, true));
const work = new FlareDocument(presets.sun, (message) => say(message, true));
const places = { light: [-0.45, 0.4], occluder: [-0.75, -0.2] };
/** The element in the inspector, or -1 for the whole flare. */
let selected = -1;
let solo = false;
let inspector: GUI | undefined;
let isDrawQueued = false;

function draw(): void {
  isDrawQueued = false;
  const { flare } = work;
  const alone = solo && flare.elements[selected];
  const ratio = Math.min(devicePixelRatio, 2);
  Object.assign(canvas, { width: canvas.clientWidth * ratio || 1, height: canvas.clientHeight * ratio || 1 });
  preview?.draw({
    ...places,
    flare: createFlare(alone ? { ...flare, dirt: {}, elements: [{ ...alone, enabled: true }] } : flare),
    backdrop: byId<HTMLSelectElement>('backdrop').value as PreviewState['backdrop'],
    glass: byId<HTMLInputElement>('glass').checked,
  });
}

function redraw(): void {
  if (!isDrawQueued) requestAnimationFrame(draw);
  isDrawQueued = true;
}

/** Runs an action. If it fails, the work stays as it was and the message says why. */
async function attempt(action: () => unknown, prefix = ''): Promise<void> {
  say('');
  try {
    const result = action();
    if (result instanceof Promise) await result;
  } catch (error) {
    say(prefix + (error as Error).message, true);
  }
  showAll();
}

const onEdit: OnEdit = (path, read, isFinal) => {
  try {
    const flare = withValue(work.flare, path, read());
    say('');
    if (isFinal) work.commit(flare);
    else work.preview(flare);
    showList();
  } catch (error) {
    say((error as Error).message, true);
    if (!isFinal) return;
    work.commit();
    // The control is still inside its own event, so it is replaced afterward.
    setTimeout(showAll);
  }
};

function setElements(elements: FlareElement[], select: number): void {
  work.commit({ ...work.flare, elements });
  selected = select;
}

function showList(): void {
  const { elements } = work.flare;
  const row = (index: number, name: string, ...extras: Node[]): HTMLElement => {
    const onclick = (): void => {
      selected = index;
      showAll();
    };
    return element(
      'li',
      { ariaCurrent: index === selected ? 'true' : null },
      ...extras,
      element('button', { onclick, className: 'pick' }, name),
    );
  };
  const rows = elements.map(({ name, kind, enabled = true }, index) => {
    const onchange = (): void => onEdit(['elements', index, 'enabled'], () => !enabled, true);
    return row(
      index,
      name ? `${name} (${kind})` : kind,
      element('input', { type: 'checkbox', checked: enabled, ariaLabel: 'Shown', onchange }),
    );
  });
  byId('elements').replaceChildren(row(-1, `Whole flare: ${work.flare.name || 'no name'}`), ...rows);
  const usable = {
    undo: work.canUndo,
    redo: work.canRedo,
    up: selected > 0,
    down: selected >= 0 && selected < elements.length - 1,
  };
  for (const [id, isUsable] of Object.entries({
    ...usable,
    duplicate: selected >= 0,
    remove: selected >= 0,
    solo: selected >= 0,
  })) {
    byId<HTMLButtonElement>(id).disabled = !isUsable;
  }
  redraw();
  if (preview) void loadImages(preview.renderer, createFlare(work.flare)).then(redraw);
}

function showAll(): void {
  selected = Math.min(selected, work.flare.elements.length - 1);
  inspector?.destroy();
  inspector = createInspector(byId('inspector'), work.flare, selected, onEdit);
  showList();
}

function replaceFlare(flare: FlareDefinition): void {
  work.commit(flare);
  selected = -1;
}

function append(added: FlareElement): void {
  setElements([...work.flare.elements, added], work.flare.elements.length);
}

function shift(by: number): void {
  const elements = [...work.flare.elements];
  elements.splice(selected + by, 0, ...elements.splice(selected, 1));
  setElements(elements, selected + by);
}

/** A picture becomes a new element, and any other file is opened as a flare. */
function takeFile(file: File | undefined): void {
  if (!file) return;
  void attempt(async () => {
    if (!file.type.startsWith('image/')) return replaceFlare(await readFlareFile(file));
    const { image, aspect } = await readImageFile(file);
    append({ kind: 'image', name: file.name.slice(0, 200), image, position: 1.4, size: [0.25 * aspect, 0.25] });
  }, `${file.name} was not loaded, and your work is unchanged: `);
}

const ACTIONS: Record<string, () => unknown> = {
  undo: () => work.travel(-1),
  redo: () => work.travel(1),
  up: () => shift(-1),
  down: () => shift(1),
  duplicate: () =>
    setElements(
      work.flare.elements.flatMap((item, i) => (i === selected ? [item, item] : [item])),
      selected + 1,
    ),
  remove: () =>
    setElements(
      work.flare.elements.filter((_, i) => i !== selected),
      selected,
    ),
  open: () => byId('file').click(),
  save: () => say(`Saved ${saveFlareFile(work.flare)}.`),
  async copy(): Promise<void> {
    const code = codeFor(work.flare);
    byId<HTMLTextAreaElement>('code').value = code;
    try {
      await navigator.clipboard.writeText(code);
      say('The code is on the clipboard.');
    } catch {
      byId<HTMLDialogElement>('code-dialog').showModal();
    }
  },
};
for (const [id, action] of Object.entries(ACTIONS)) byId(id).addEventListener('click', () => attempt(action));

/** A menu whose first line is its label, and which returns to it after each choice. */
function addMenu(id: string, choices: string[], choose: (choice: string) => void): void {
  const menu = byId<HTMLSelectElement>(id);
  menu.append(...choices.map((choice) => element('option', {}, choice)));
  menu.addEventListener('change', () => {
    void attempt(() => choose(menu.value));
    menu.selectedIndex = 0;
  });
}
const presetsByName = new Map(Object.entries(presets));
addMenu('preset', [...presetsByName.keys()], (name) => replaceFlare(presetsByName.get(name) as FlareDefinition));
addMenu('add', KINDS, (kind) => {
  const isGhost = ['circle', 'polygon', 'ring'].includes(kind);
  const look = isGhost ? { position: 1.3, intensity: 0.06 } : { size: kind === 'streak' ? [2, 0.1] : [0.6, 0.6] };
  if (kind === 'image') byId('file').click();
  else append({ kind, ...look } as FlareElement);
});

byId<HTMLInputElement>('file').addEventListener('change', function () {
  takeFile(this.files?.[0]);
  this.value = '';
});
byId<HTMLInputElement>('solo').addEventListener('change', function () {
  solo = this.checked;
});
for (const id of ['solo', 'backdrop', 'glass']) byId(id).addEventListener('change', redraw);
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  takeFile(event.dataTransfer?.files[0]);
});
addEventListener('keydown', (event) => {
  const key = event.key.toLowerCase();
  if (
    !(event.ctrlKey || event.metaKey) ||
    !'zy'.includes(key) ||
    (event.target as Element).matches('[type=text], textarea')
  )
    return;
  event.preventDefault();
  void attempt(key === 'y' || event.shiftKey ? ACTIONS.redo : ACTIONS.undo);
});
canvas.addEventListener('webglcontextrestored', redraw);
new ResizeObserver(redraw).observe(canvas);
enableDragging(canvas, places, redraw);
showAll();
