import type { LensElement, ParseLensOptions } from 'ecs-flare';
import { importedLens, withSurfaces } from './element-edits.js';
import { isLensFile, readFlareFile, readImageFile, readLensFile, readScreenshot } from './files.js';
import { offerLensOptions } from './lens-import.js';
import { readLink } from './link.js';
import { clearMessage, say } from './messages.js';
import type { Panels } from './panels.js';
import { withValue } from './path.js';
import type { Stage } from './stage.js';
import type { Workspace } from './workspace.js';

/** Takes in what the user brings. What cannot be read leaves the work as it was, and the message says why. */
export interface Importer {
  /** A picture or a lens becomes an element, and any other file is opened as a flare. */
  takeFile(file: File): Promise<void>;
  /** Makes a picture the backdrop. */
  takeScreenshot(file: File): Promise<void>;
  /** Opens the flare in a link's hash. */
  takeLink(hash: string): Promise<void>;
}

const failed = (file: File): string => `${file.name} was not loaded, and your work is unchanged: `;

/** Makes the page's importer. */
export function createImporter(workspace: Workspace, panels: Panels, stage: Stage): Importer {
  /** Each time that the file is read again, with other options, it renews the surfaces of the last reading. */
  function takeLens(file: File): Promise<void> {
    let last: unknown;
    async function read(options: ParseLensOptions): Promise<void> {
      const lens = await readLensFile(file, options);
      const { elements } = workspace.current.flare;
      const at = elements.findIndex((other) => other.kind === 'lens' && JSON.stringify(other.surfaces) === last);
      if (at < 0) panels.append(importedLens(lens, file.name));
      else panels.setElements(withValue(elements, [at], withSurfaces(elements[at] as LensElement, lens)), at);
      last = JSON.stringify(lens.element.surfaces);
      const summary = `A lens of ${lens.focalLengthMm.toFixed(1)} mm, with ${lens.ghostCount} ghosts.`;
      say([summary, ...lens.warnings].join(' '));
    }
    offerLensOptions(file.name, (readOptions) => {
      clearMessage();
      void panels.attempt(() => read(readOptions()), failed(file));
    });
    return read({});
  }

  async function takeFile(file: File): Promise<void> {
    if (await isLensFile(file)) return takeLens(file);
    if (!file.type.startsWith('image/')) return workspace.add(await readFlareFile(file));
    const { image, aspect } = await readImageFile(file);
    panels.append({ kind: 'image', name: file.name.slice(0, 200), image, position: 1.4, size: [0.25 * aspect, 0.25] });
  }

  async function takeLink(hash: string): Promise<void> {
    const { flare, leftOut } = await readLink(hash);
    workspace.visit(flare, hash);
    say('This flare is from a link. It enters your library when you edit it.');
    if (leftOut) say(`A link holds no pictures, so it lacks ${leftOut} of them. Ask its sender for the file.`, true);
  }

  return {
    takeFile: (file) => panels.attempt(() => takeFile(file), failed(file)),
    takeScreenshot: (file) => panels.attempt(async () => stage.setScreenshot(await readScreenshot(file)), failed(file)),
    takeLink: (hash) => panels.attempt(() => takeLink(hash), 'The link was not opened, and your work is unchanged: '),
  };
}
