import type { ParseLensOptions } from 'ecs-flare';
import { byId } from '../app/page.js';
import { parseTyped } from './text-box.js';

/** Reads entries such as "SF5 1.6727 32.2", which semicolons or lines part. */
function parseGlasses(text: string): ParseLensOptions['glasses'] {
  const entries = text.split(/[;\n]/).filter((entry) => entry.trim());
  return Object.fromEntries(
    entries.map((entry) => {
      const [name, ...numbers] = entry.trim().split(/\s+/);
      if (numbers.length !== 2)
        throw new Error(`the glass "${entry.trim()}" must be a name, an index and an Abbe number.`);
      return [name, numbers.map(parseTyped) as [number, number]];
    }),
  );
}

/** Shows the form in which a lens file gets its options. `readAgain` is called when the user has given them. */
export function offerLensOptions(fileName: string, readAgain: () => void): void {
  const form = byId<HTMLFormElement>('lens-options');
  byId<HTMLInputElement>('lens-setting').value = '0';
  byId('lens-name').textContent = fileName;
  form.hidden = false;
  form.onsubmit = (event): void => {
    event.preventDefault();
    readAgain();
  };
}

/** What the form holds. It throws if that cannot be read. */
export const readLensOptions = (): ParseLensOptions => ({
  setting: parseTyped(byId<HTMLInputElement>('lens-setting').value),
  glasses: parseGlasses(byId<HTMLInputElement>('lens-glasses').value),
});

/** A file's own lists count from 0, but people and lens files count surfaces from 1, and so does the editor. */
export const numberSurfaces = (message: string): string =>
  message.replace(/\bsurfaces\[(\d+)\]/g, (_, index) => `surface ${+index + 1}`);
