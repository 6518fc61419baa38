import { addNavigation, byId, requireWebGl2 } from '../app/page.js';

/** Sets up an example's page: the links, a note, and a canvas that fills the window. False without WebGL2. */
export function frameExample(note: string): boolean {
  addNavigation();
  const canvas = byId<HTMLCanvasElement>('canvas');
  const fit = (): unknown => Object.assign(canvas, { width: innerWidth, height: innerHeight });
  addEventListener('resize', fit);
  fit();
  byId('note').textContent = note;
  // The example makes the real context, with its own options.
  const probe = document.body.appendChild(document.createElement('canvas'));
  const gl = requireWebGl2(probe, {});
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  probe.remove();
  return !!gl;
}
