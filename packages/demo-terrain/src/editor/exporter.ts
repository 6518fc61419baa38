// The ways in which a flare leaves the editor: as a file, as code and as a link.
import { type FlareDefinition, serializeFlare } from 'ecs-flare';
import { byId, element } from '../app/page.js';
import { linkTo } from './link.js';
import { say } from './messages.js';

/** Returns the file's name. */
function download(flare: FlareDefinition): string {
  const name = `${flare.name?.replace(/[^\p{L}\p{N}-]+/gu, '-').replace(/^-+|-+$/g, '') || 'my'}.flare.json`;
  const href = URL.createObjectURL(new Blob([serializeFlare(flare)], { type: 'application/json' }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return name;
}

/** Hands flares to the browser as downloads. A page is not told whether one is refused, so none counts as stored. */
export function saveFiles(flares: FlareDefinition[]): void {
  say(`The browser was asked to download ${flares.map(download).join(', ')}. Look in your downloads.`);
}

/** Where the browser has no clipboard for us, the text shows in a box. */
async function copy(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    say(done);
  } catch {
    byId<HTMLTextAreaElement>('code').value = text;
    byId<HTMLDialogElement>('code-dialog').showModal();
  }
}

const LENS_HINT = '// For the lens, give attachFlares or createFlareRenderer { plugins: [tracedLenses()] }.\n';

const codeFor = (flare: FlareDefinition): string => `import { createFlare } from 'ecs-flare';

export const flare = createFlare(${serializeFlare(flare).trim()});

// In three.js or Babylon.js:  flares.addFlare(light, { flare });
// In a bitecs world:          addFlareEmitter(flares, entity, { flare });
${flare.elements.some(({ kind }) => kind === 'lens') ? LENS_HINT : ''}`;

/** Copies a module that holds the flare, with the line that uses it. */
export const copyCode = (flare: FlareDefinition): Promise<void> =>
  copy(codeFor(flare), 'The code is on the clipboard.');

/** Copies a link that opens the flare. */
export async function copyLink(flare: FlareDefinition): Promise<void> {
  const { link, leftOut } = await linkTo(flare);
  await copy(link, 'The link is on the clipboard.');
  if (leftOut) say(`Pictures left out of the link: ${leftOut}.`);
}
