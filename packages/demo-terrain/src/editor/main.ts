import { createFlare, type FlareDefinition, type FlareElement, type LensElement } from 'ecs-flare';
import * as presets from 'ecs-flare/definitions';
import { addNavigation, byId, element, onDrop } from '../app/page.js';
import { FlareDocument, withValue } from './document.js';
import { importedLens, newElement, withOneLens, withSizeUnit, withSurfaces } from './element-edits.js';
import { showElements } from './element-list.js';
import {
  codeFor,
  isLensFile,
  readFlareFile,
  readImageFile,
  readLensFile,
  readScreenshot,
  saveFlareFile,
} from './files.js';
import { createInspector, type Inspector, KINDS, type OnEdit } from './inspector.js';
import { listenToKeys } from './keys.js';
import { numberSurfaces, offerLensOptions, readLensOptions } from './lens-import.js';
import { setThumbnail, thumbnailOf } from './library.js';
import { showLibrary } from './library-dialog.js';
import { linkTo, takeLinkedFlare } from './link.js';
import { createStage } from './stage.js';

function say(text: string, isError = false): void {
  Object.assign(byId('message'), {
    textContent: numberSurfaces(text.replace('ecs-flare: ', '')),
    className: isError ? 'error' : '',
  });
}

addNavigation();
const work = new FlareDocument(presets.sun, (warning) => say(`${byId('message').textContent} ${warning}`.trim(), true));
const solo = byId<HTMLInputElement>('solo');
/** The element in the inspector, or -1 for the whole flare. */
let selected = -1;
/** What was selected when the inspector was built. */
let inspected = -1;
let inspector: Inspector | undefined;
const stage = createStage(
  (error) => say(error.message, true),
  () => inspector?.follow(work.flare, stage.reach()),
);

/** Takes up what is half typed, before the flare that it is meant for gives way to another. */
function finishTyping(): void {
  byId('inspector').querySelector<HTMLElement>(':focus')?.blur();
}

/** Runs an action. If it fails, the work stays as it was and the message says why. */
async function attempt(action: () => unknown, prefix = ''): Promise<void> {
  say('');
  finishTyping();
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
    const flare =
      path.at(-1) === 'sizeUnit'
        ? withValue(work.flare, path.slice(0, -1), withSizeUnit(work.flare.elements[inspected], read() as never))
        : withValue(work.flare, path, read());
    say('');
    if (isFinal) work.commit(flare);
    else work.preview(flare);
    showList();
    if (isFinal) keepThumbnail();
    // The sliders of the size get another range.
    if (path.at(-1) === 'sizeUnit') setTimeout(showAll);
  } catch (error) {
    say((error as Error).message, true);
    if (!isFinal) return;
    work.commit();
    // The control is still inside its own event, so it is replaced afterward.
    setTimeout(showAll);
  }
};

/** The flare that the library has a thumbnail of, or is getting one of. */
let pictured = work.key && thumbnailOf(work.key) ? work.flare : undefined;

function keepThumbnail(): void {
  const { key, flare } = work;
  if (!key || flare === pictured || solo.checked) return;
  pictured = flare;
  void stage.capture().then((url) => work.flare === flare && setThumbnail(key, url));
}

function enable(index: number, enabled: boolean): void {
  onEdit(['elements'], () => withOneLens(withValue(work.flare.elements, [index, 'enabled'], enabled), index), true);
}

function setElements(elements: readonly FlareElement[], select: number): void {
  work.commit({ ...work.flare, elements: withOneLens(elements, select) });
  selected = select;
}

function move(from: number, to: number): void {
  const elements = [...work.flare.elements];
  elements.splice(to, 0, ...elements.splice(from, 1));
  if (to !== from) setElements(elements, to);
}

function showList(): void {
  const { flare } = work;
  showElements(byId('elements'), flare, selected, {
    select(index): void {
      selected = index;
      showAll();
    },
    enable,
    move: (from, to) => attempt(() => move(from, to)),
  });
  const usable = {
    undo: work.canUndo,
    redo: work.canRedo,
    up: selected > 0,
    down: selected >= 0 && selected < flare.elements.length - 1,
    duplicate: selected >= 0,
    remove: selected >= 0,
    solo: selected >= 0,
  };
  for (const [id, isUsable] of Object.entries(usable)) byId<HTMLButtonElement>(id).disabled = !isUsable;
  byId('unstored').hidden = !work.unstored.length;
  const alone = solo.checked && flare.elements[selected];
  stage.show(createFlare(alone ? { ...flare, dirt: {}, elements: [{ ...alone, enabled: true }] } : flare));
}

function showAll(): void {
  selected = Math.min(selected, work.flare.elements.length - 1);
  const panel = byId('inspector');
  const scrollTop = selected === inspected ? panel.scrollTop : 0;
  inspector?.destroy();
  inspector = createInspector(panel, work.flare, selected, onEdit);
  inspector.follow(work.flare, stage.reach());
  panel.scrollTop = scrollTop;
  inspected = selected;
  showList();
  keepThumbnail();
}

/** Goes to another flare, and leaves this one in the library. */
function switchFlare(go: () => void): void {
  finishTyping();
  go();
  selected = -1;
  byId('lens-options').hidden = true;
}

const presetsByName = new Map<string, FlareDefinition>(Object.entries(presets));
const startFrom = (name: string): void => switchFlare(() => work.visit(presetsByName.get(name) as FlareDefinition));

function append(added: FlareElement): void {
  const { elements } = work.flare;
  setElements([...elements, added], elements.length);
}

const failed = (file: File): string => `${file.name} was not loaded, and your work is unchanged: `;

/** Imports a lens. Each time that the file is read again, with other options, it renews the surfaces of the last reading. */
function takeLens(file: File): Promise<void> {
  let last: unknown;
  async function read(): Promise<void> {
    const lens = await readLensFile(file, readLensOptions());
    const { elements } = work.flare;
    const at = elements.findIndex((other) => other.kind === 'lens' && JSON.stringify(other.surfaces) === last);
    say([`A lens of ${lens.focalLengthMm.toFixed(1)} mm, with ${lens.ghostCount} ghosts.`, ...lens.warnings].join(' '));
    if (at < 0) append(importedLens(lens, file.name));
    else setElements(withValue(elements, [at], withSurfaces(elements[at] as LensElement, lens)), at);
    last = JSON.stringify(lens.element.surfaces);
  }
  offerLensOptions(file.name, () => attempt(read, failed(file)));
  return read();
}

/** A picture or a lens becomes an element, and any other file is opened as a flare. */
function takeFile(file: File): void {
  void attempt(async () => {
    if (await isLensFile(file)) return takeLens(file);
    if (!file.type.startsWith('image/')) {
      const flare = await readFlareFile(file);
      return switchFlare(() => work.add(flare));
    }
    const { image, aspect } = await readImageFile(file);
    append({ kind: 'image', name: file.name.slice(0, 200), image, position: 1.4, size: [0.25 * aspect, 0.25] });
  }, failed(file));
}

function takeScreenshot(file: File): void {
  void attempt(async () => stage.setScreenshot(await readScreenshot(file)), failed(file));
}

async function openLink(): Promise<void> {
  if (!location.hash) return;
  await attempt(async () => {
    const flare = await takeLinkedFlare();
    if (!flare) return;
    switchFlare(() => work.visit(flare));
    say('This flare is from a link. It enters your library when you edit it.');
  }, 'The link was not opened, and your work is unchanged: ');
}

/** Where the browser has no clipboard for us, the text shows in a box. */
async function copy(text: string, done: string): Promise<void> {
  byId<HTMLTextAreaElement>('code').value = text;
  try {
    await navigator.clipboard.writeText(text);
    say(done);
  } catch {
    byId<HTMLDialogElement>('code-dialog').showModal();
  }
}

function save(flares: FlareDefinition[]): void {
  say(`Saved ${flares.map(saveFlareFile).join(', ')}.`);
  for (const flare of flares) work.noteSaved(flare);
}

const ACTIONS: Record<string, () => unknown> = {
  undo: () => work.travel(-1),
  redo: () => work.travel(1),
  up: () => move(selected, selected - 1),
  down: () => move(selected, selected + 1),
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
  new: () => switchFlare(() => work.visit({ version: 1, elements: [newElement('glow')] })),
  open: () => byId('file').click(),
  screenshot: () => byId('screenshot-file').click(),
  save: () => save([work.flare]),
  'save-unstored': () => save(work.unstored),
  library: () =>
    showLibrary([...presetsByName.keys()], work.key, {
      open: (stored) =>
        attempt(() => switchFlare(() => work.open(stored)), 'That flare cannot be read, and stays as it is: '),
      startFrom: (name) => attempt(() => startFrom(name)),
      deleted: () => attempt(() => work.storeAgain()),
    }),
  'lens-done': () => Object.assign(byId('lens-options'), { hidden: true }),
  copy: () => copy(codeFor(work.flare), 'The code is on the clipboard.'),
  async link(): Promise<void> {
    const { link, leftOut } = await linkTo(work.flare);
    await copy(link, `The link is on the clipboard.${leftOut ? ` Pictures left out of it: ${leftOut}.` : ''}`);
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
addMenu('preset', [...presetsByName.keys()], startFrom);
addMenu('add', KINDS, (kind) => (kind === 'image' ? byId('file').click() : append(newElement(kind))));

for (const [id, take] of Object.entries({ file: takeFile, 'screenshot-file': takeScreenshot })) {
  byId<HTMLInputElement>(id).addEventListener('change', function () {
    if (this.files?.[0]) take(this.files[0]);
    this.value = '';
  });
}
solo.addEventListener('change', showList);
onDrop(takeFile);
addEventListener('paste', ({ clipboardData }) => {
  if (clipboardData?.files[0]?.type.startsWith('image/')) takeScreenshot(clipboardData.files[0]);
});
addEventListener('hashchange', openLink);
listenToKeys((action) => {
  if (action !== 'remove' || selected >= 0) void attempt(ACTIONS[action]);
});
addEventListener('beforeunload', (event) => {
  finishTyping();
  if (work.unstored.length) event.preventDefault();
});
showAll();
void openLink();
