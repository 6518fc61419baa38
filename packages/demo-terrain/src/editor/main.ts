import { type AnyFlareDefinition, type AnyFlareElement, createFlare, type LensFile } from 'ecs-flare';
import * as presets from 'ecs-flare/definitions';
import { addNavigation, byId, element, onDrop } from '../app/page.js';
import { FlareDocument, withValue } from './document.js';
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
import { linkTo, takeLinkedFlare } from './link.js';
import { newElement, withLens } from './new-elements.js';
import { createStage } from './stage.js';

function say(text: string, isError = false): void {
  Object.assign(byId('message'), { textContent: text.replace('ecs-flare: ', ''), className: isError ? 'error' : '' });
}

addNavigation();
const work = new FlareDocument(presets.sun, (message) => say(message, true));
const solo = byId<HTMLInputElement>('solo');
/** The element in the inspector, or -1 for the whole flare. */
let selected = -1;
let inspector: Inspector | undefined;
const stage = createStage(
  (error) => say(error.message, true),
  () => inspector?.follow(work.flare, stage.reach()),
);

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

function setElements(elements: readonly AnyFlareElement[], select: number): void {
  work.commit({ ...work.flare, elements });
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
    enable: (index, isEnabled) => onEdit(['elements', index, 'enabled'], () => isEnabled, true),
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
  const alone = solo.checked && flare.elements[selected];
  stage.show(createFlare(alone ? { ...flare, dirt: {}, elements: [{ ...alone, enabled: true }] } : flare));
}

function showAll(): void {
  selected = Math.min(selected, work.flare.elements.length - 1);
  inspector?.destroy();
  inspector = createInspector(byId('inspector'), work.flare, selected, onEdit);
  showList();
}

function replaceFlare(flare: AnyFlareDefinition): void {
  work.commit(flare);
  selected = -1;
}

function append(added: AnyFlareElement): void {
  setElements([...work.flare.elements, added], work.flare.elements.length);
}

function takeLens(lens: LensFile, fileName: string): void {
  setElements(...withLens(work.flare.elements, lens, fileName));
  say([`A lens of ${lens.focalLengthMm.toFixed(1)} mm, with ${lens.ghostCount} ghosts.`, ...lens.warnings].join(' '));
}

const failed = (file: File): string => `${file.name} was not loaded, and your work is unchanged: `;

/** A picture or a lens becomes an element, and any other file is opened as a flare. */
function takeFile(file: File): void {
  void attempt(async () => {
    if (await isLensFile(file)) return takeLens(await readLensFile(file), file.name);
    if (!file.type.startsWith('image/')) return replaceFlare(await readFlareFile(file));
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
    work.visit(flare);
    selected = -1;
    say('This flare is from a link. Undo brings back your own, and so does a reload until you edit this one.');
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
  open: () => byId('file').click(),
  screenshot: () => byId('screenshot-file').click(),
  save: () => say(`Saved ${saveFlareFile(work.flare)}.`),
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
const presetsByName = new Map(Object.entries(presets));
addMenu('preset', [...presetsByName.keys()], (name) => replaceFlare(presetsByName.get(name) as AnyFlareDefinition));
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
showAll();
void openLink();
