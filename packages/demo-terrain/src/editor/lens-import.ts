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

const readOptions = (): ParseLensOptions => ({
  setting: parseTyped(byId<HTMLInputElement>('lens-setting').value),
  glasses: parseGlasses(byId<HTMLInputElement>('lens-glasses').value),
});

/** Hides the form. */
export function closeLensOptions(): void {
  byId('lens-options').hidden = true;
}

/**
 * Shows an empty form in which a lens file gets its options. When the user has given them, `readAgain` gets what reads
 * them, which may throw.
 */
export function offerLensOptions(fileName: string, readAgain: (read: () => ParseLensOptions) => void): void {
  const form = byId<HTMLFormElement>('lens-options');
  form.reset();
  form.hidden = false;
  form.onsubmit = (event): void => {
    event.preventDefault();
    readAgain(readOptions);
  };
  byId('lens-name').textContent = fileName;
  byId('lens-done').onclick = closeLensOptions;
}
