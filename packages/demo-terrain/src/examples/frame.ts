import { addNavigation, byId, element, requireWebGl2 } from '../app/page.js';

/** Makes the button of a source file's listing copy it. Where the browser does not allow that, it selects the text. */
function offerCopy(listing: Element): void {
  const [button, code] = ['button', 'code'].map((tag) => listing.querySelector(tag) as HTMLElement);
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      getSelection()?.selectAllChildren(code);
      button.textContent = 'Selected: copy it yourself';
    }
  });
  button.addEventListener('blur', () => button.replaceChildren('Copy'));
}

function setUpPage(note: string, followsWindow: boolean): void {
  addNavigation();
  byId('note').textContent = note;
  document.querySelectorAll('.listing').forEach(offerCopy);
  const canvas = byId<HTMLCanvasElement>('canvas');
  const fit = (): unknown => Object.assign(canvas, { width: canvas.clientWidth, height: canvas.clientHeight });
  if (followsWindow) addEventListener('resize', fit);
  canvas.style.objectFit = 'cover';
  fit();
}

/** Sets up the page of an example on WebGPU. False, with a message on the page, if the browser has none. */
export async function frameWebGPUExample(note: string, followsWindow = true): Promise<boolean> {
  setUpPage(note, followsWindow);
  if (await navigator.gpu?.requestAdapter()) return true;
  byId('canvas').replaceWith(
    element('p', { className: 'fatal', role: 'alert' }, 'This page needs WebGPU, which this browser does not offer.'),
  );
  return false;
}

/**
 * Sets up an example's page: the links, a note, the buttons that copy its code, and the canvas's size. That follows the window
 * only for an example that reads it in each frame. False, with a message on the page, without WebGL2.
 */
export function frameExample(note: string, followsWindow = true): boolean {
  setUpPage(note, followsWindow);
  // The example makes the real context, with its own options.
  const probe = document.createElement('canvas');
  byId('canvas').after(probe);
  const gl = requireWebGl2(probe, {});
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  probe.remove();
  byId('canvas').hidden = !gl;
  return !!gl;
}
