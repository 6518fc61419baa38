import { byId, element } from '../app/page.js';
import { dateOf, listKeys, readStored, remove, type StoredFlare, thumbnailOf } from './library.js';

/** What a click on a card does. */
export interface LibraryActions {
  open(stored: StoredFlare): void;
  startFrom(preset: string): void;
  /** Hears that a flare is gone from the storage. */
  deleted(): void;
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

function createOwnCard(stored: StoredFlare, isOpen: boolean, { open, deleted }: LibraryActions): HTMLElement {
  const { key, flare } = stored;
  const name = flare ? flare.name || 'no name' : 'cannot be read';
  const date = dateOf(key)?.toLocaleString([], { dateStyle: 'short', timeStyle: 'short' }) ?? '';
  const card = createCard(name, thumbnailOf(key), date, () => open(stored));
  const onclick = (): void => {
    if (!confirm(`Delete "${name}" from this browser? That cannot be undone.`)) return;
    remove(key);
    card.remove();
    deleted();
  };
  card.ariaCurrent = isOpen ? 'true' : null;
  card.append(element('button', { type: 'button', ariaLabel: `Delete ${name}`, onclick }, 'Delete'));
  return card;
}

/** Shows the user's flares as they are stored now, and then the presets. */
export function showLibrary(presets: string[], openKey: string | undefined, actions: LibraryActions): void {
  const own = listKeys().flatMap((key) => readStored(key) ?? []);
  byId('own-flares').replaceChildren(...own.map((stored) => createOwnCard(stored, stored.key === openKey, actions)));
  byId('preset-flares').replaceChildren(
    ...presets.map((name) => createCard(name, `${name}-dusk.jpg`, '', () => actions.startFrom(name))),
  );
  byId<HTMLDialogElement>('library-dialog').showModal();
}
