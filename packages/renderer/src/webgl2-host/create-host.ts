import type { AttachedFlares, CameraChoice } from '../hosts/attached-flares.js';
import { checkHostOptions, Host, type HostOptions } from '../hosts/host.js';
import { WebGL2Guest } from '../webgl2/hosting/guest-device.js';
import type { FlareRenderer } from '../webgl2/renderer.js';

/** Flares that are attached to an engine's scene on WebGL2. */
export interface HostFlares<Node, Camera> extends AttachedFlares<Node, Camera, FlareRenderer> {}

/** Makes a host that draws on an engine's WebGL2 context. */
export function createWebGL2Host<Node extends { name: string }, Camera extends object>(
  gl: WebGL2RenderingContext,
  camera: CameraChoice<Camera>,
  options: HostOptions,
): Host<Node, Camera, FlareRenderer> {
  checkHostOptions(options);
  const { reducedResolution, onError } = options;
  const guest = new WebGL2Guest(gl, { reducedResolution, onError });
  try {
    return new Host(guest, camera, options);
  } catch (error) {
    guest.device.dispose();
    throw error;
  }
}
