import { byId, element } from '../app/page.js';
import type { LibraryFlare } from './storage/library.js';
import { dateOf } from './storage/records.js';

/** What a click on a card does. */
export interface LibraryActions {
  open(listed: LibraryFlare): void;
  startFrom(preset: string): void;
  delete(key: string): void;
}

function createCard(name: string, src: string | undefined, note: string, choose: () => void): HTMLElement {
  const picture = src ? element('img', { src, alt: '' }) : element('span', { className: 'blank' });
  const onclick = (): void => {
    byId<HTMLDialogElement>('library-dialog').close();
    choose();
  };
  return element(
    'li',
    {},
    element('button', { type: 'button', className: 'card', onclick }, picture, name),
    element('small', {}, note),
  );
}

function createOwnCard(listed: LibraryFlare, isOpen: boolean, actions: LibraryActions): HTMLElement {
  const { key, flare, thumbnail, waitsToReplace } = listed;
  const name = flare ? flare.name || 'no name' : 'cannot be read';
  const date = dateOf(key)?.toLocaleString([], { dateStyle: 'short', timeStyle: 'short' }) ?? '';
  const card = createCard(name, thumbnail, waitsToReplace ? 'not stored yet' : date, () => actions.open(listed));
  const onclick = (): void => {
    if (confirm(`Delete "${name}" from this browser? That cannot be undone.`)) actions.delete(key);
  };
  card.ariaCurrent = isOpen ? 'true' : null;
  card.append(element('button', { type: 'button', ariaLabel: `Delete ${name}`, onclick }, 'Delete'));
  return card;
}

/** Shows the user's flares, with that of `openKey` marked, and then the presets. */
export function showLibrary(
  own: LibraryFlare[],
  openKey: string | undefined,
  presets: string[],
  actions: LibraryActions,
): void {
  byId('own-flares').replaceChildren(...own.map((listed) => createOwnCard(listed, listed.key === openKey, actions)));
  byId('preset-flares').replaceChildren(
    ...presets.map((name) => createCard(name, `${name}-dusk.jpg`, '', () => actions.startFrom(name))),
  );
  byId<HTMLDialogElement>('library-dialog').showModal();
}
