// The editor's page: it makes the parts, and wires the buttons, keys and drops to them.
import type { FlareDefinition } from 'ecs-flare';
import * as presets from 'ecs-flare/definitions';
import { addNavigation, byId, element, onDrop } from '../app/page.js';
import { newElement } from './element-edits.js';
import { copyCode, copyLink, saveFiles } from './exporter.js';
import { createImporter } from './importer.js';
import { KINDS } from './inspector.js';
import { listenToKeys } from './keys.js';
import { showLibrary } from './library-dialog.js';
import { isLink } from './link.js';
import { clearMessage, followUser, say } from './messages.js';
import { stopRefilling } from './no-refill.js';
import { Panels } from './panels.js';
import { createStage } from './stage.js';
import { createThumbnailTaker } from './thumbnails.js';
import { Workspace } from './workspace.js';

addNavigation();
stopRefilling();
followUser();
const stage = createStage(
  (error) => say(error.message, true),
  () => panels.follow(),
);
const workspace: Workspace = new Workspace({
  warn: (message) => say(message, true),
  unstoredChanged(): void {
    byId('unstored').hidden = !workspace.unstored.length;
  },
  needsThumbnail: createThumbnailTaker(stage),
});
const panels: Panels = new Panels(workspace, stage);
const importer = createImporter(workspace, panels, stage);

async function start(hash: string): Promise<void> {
  await workspace.restore();
  if (isLink(hash)) await importer.takeLink(hash);
  else panels.showAll();
}

/** Ends when the library has been read, and each file and link that was given so far. */
let loaded = start(location.hash);

/** Reads a file or a link after those before it, so that a slow one cannot take the place of a later one. */
function load(take: () => Promise<void>): Promise<void> {
  loaded = loaded.then(take);
  return loaded;
}

/** Runs what a button, a menu or a key asks for, on the flare that shows once all has loaded. */
async function run(action: () => unknown, failure = ''): Promise<void> {
  await loaded;
  clearMessage();
  await panels.attempt(action, failure);
}

const presetsByName = new Map<string, FlareDefinition>(Object.entries(presets));
const startFrom = (name: string): void => workspace.visit(presetsByName.get(name) as FlareDefinition);

async function openLibrary(): Promise<void> {
  showLibrary(await workspace.list(), workspace.current.writer.key, [...presetsByName.keys()], {
    open: (listed) => run(() => workspace.open(listed), 'That flare cannot be read, and stays as it is: '),
    startFrom: (name) => run(() => startFrom(name)),
    delete: (key) => run(() => deleteFromLibrary(key), 'That flare was not deleted: '),
  });
}

async function deleteFromLibrary(key: string): Promise<void> {
  const dialog = byId<HTMLDialogElement>('library-dialog');
  try {
    await workspace.delete(key);
  } catch (error) {
    // It would hide the message.
    dialog.close();
    throw error;
  }
  if (dialog.open) await openLibrary();
}

const flare = (): FlareDefinition => workspace.current.flare;

const ACTIONS: Record<string, () => unknown> = {
  undo: () => workspace.current.travel(-1),
  redo: () => workspace.current.travel(1),
  up: () => panels.move(panels.selected, panels.selected - 1),
  down: () => panels.move(panels.selected, panels.selected + 1),
  duplicate: () =>
    panels.setElements(
      flare().elements.flatMap((item, i) => (i === panels.selected ? [item, item] : [item])),
      panels.selected + 1,
    ),
  remove: () =>
    panels.setElements(
      flare().elements.filter((_, i) => i !== panels.selected),
      panels.selected,
    ),
  new: () => workspace.visit({ version: 1, elements: [newElement('glow')] }),
  open: () => byId('file').click(),
  screenshot: () => byId('screenshot-file').click(),
  save: () => saveFiles([flare()]),
  'save-unstored': () => saveFiles(workspace.unstored),
  library: openLibrary,
  copy: () => copyCode(flare()),
  link: () => copyLink(flare()),
};
for (const [id, action] of Object.entries(ACTIONS)) byId(id).addEventListener('click', () => run(action));
listenToKeys((action) => {
  if (action !== 'remove' || panels.selected >= 0) void run(ACTIONS[action]);
});

/** A menu whose first line is its label, and which returns to it after each choice. */
function addMenu(id: string, choices: string[], choose: (choice: string) => void): void {
  const menu = byId<HTMLSelectElement>(id);
  menu.append(...choices.map((choice) => element('option', {}, choice)));
  menu.addEventListener('change', () => {
    const choice = menu.value;
    menu.selectedIndex = 0;
    void run(() => choose(choice));
  });
}
addMenu('preset', [...presetsByName.keys()], startFrom);
addMenu('add', KINDS, (kind) => (kind === 'image' ? byId('file').click() : panels.append(newElement(kind))));

for (const [id, take] of Object.entries({ file: importer.takeFile, 'screenshot-file': importer.takeScreenshot })) {
  byId<HTMLInputElement>(id).addEventListener('change', function () {
    const file = this.files?.[0];
    this.value = '';
    clearMessage();
    if (file) void load(() => take(file));
  });
}
// Once for a drop, and not for each of its files, whose messages add up.
addEventListener('drop', clearMessage);
onDrop((file) => load(() => importer.takeFile(file)));
addEventListener('paste', ({ clipboardData }) => {
  const file = clipboardData?.files[0];
  if (!file?.type.startsWith('image/')) return;
  clearMessage();
  void load(() => importer.takeScreenshot(file));
});
addEventListener('hashchange', ({ newURL }) => {
  const { hash } = new URL(newURL);
  if (!isLink(hash)) return;
  clearMessage();
  void load(() => importer.takeLink(hash));
});

// Back may wake this page as it was, though the flare has been edited since.
addEventListener('pageshow', ({ persisted }) => {
  if (persisted && workspace.current.writer.key) void run(() => workspace.restore());
});
// A phone closes a hidden page with no further event.
document.addEventListener('visibilitychange', () => document.hidden && panels.finishEditing());
addEventListener('beforeunload', (event) => {
  panels.finishEditing();
  if (workspace.isAtRisk) event.preventDefault();
});
