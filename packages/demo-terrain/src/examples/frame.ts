import { addNavigation, byId, element, requireWebGl2 } from '../app/page.js';

function setUpPage(note: string, followsWindow: boolean): void {
  addNavigation();
  const canvas = byId<HTMLCanvasElement>('canvas');
  const fit = (): unknown => Object.assign(canvas, { width: innerWidth, height: innerHeight });
  if (followsWindow) addEventListener('resize', fit);
  else canvas.style.objectFit = 'cover';
  fit();
  byId('note').textContent = note;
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

/** Sets up an example's page: the links, a note, and a canvas that fills the window. False without WebGL2. */
export function frameExample(note: string, followsWindow = true): boolean {
  setUpPage(note, followsWindow);
  // The example makes the real context, with its own options.
  const probe = document.body.appendChild(document.createElement('canvas'));
  const gl = requireWebGl2(probe, {});
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  probe.remove();
  return !!gl;
}
