import type { AttachedFlares, CameraChoice } from '../hosts/attached-flares.js';
import type { Covers, Drawable } from '../hosts/engine-draws.js';
import { Host, withGuest } from '../hosts/host.js';
import type { HostOptions } from '../hosts/host-options.js';
import type { HostView } from '../hosts/host-views.js';
import { heightOf } from '../planning/cover-list.js';
import { WebGL2Guest } from '../webgl2/hosting/guest-device.js';
import { rehearse } from '../webgl2/prepare.js';
import type { FlareRenderer } from '../webgl2/renderer.js';

/** Flares that are attached to an engine's scene on WebGL2. */
export interface HostFlares<Node, Camera> extends AttachedFlares<Node, Camera, FlareRenderer> {}

/** What a host on WebGL2 needs of an engine. */
export interface WebGL2Engine<Camera> {
  /** Makes the engine's cache true again for the state that `borrow` does not put back. */
  resendState(scissor: ArrayLike<number> | null): void;
  /** Outside a render: brings the scene up to date, and selects a camera's view. */
  planAhead(camera: Camera): HostView;
}

/** A host that draws on an engine's WebGL2 context. */
export class WebGL2Host<Node extends object, Camera extends object, Drawn extends Drawable> extends Host<
  Node,
  Camera,
  Drawn,
  FlareRenderer
> {
  engine!: WebGL2Engine<Camera>;

  constructor(
    readonly guest: WebGL2Guest,
    camera: CameraChoice<Camera>,
    options: HostOptions,
  ) {
    super(guest, camera, options);
  }

  protected override borrow(work: () => void): void {
    try {
      this.guest.borrow(work);
    } finally {
      this.engine.resendState(this.guest.scissor);
    }
  }

  protected async prepareFor(camera: Camera): Promise<void> {
    this.borrow(() => this.guest.link());
    await rehearse(
      this.core,
      this.device,
      this.rehearsalOf(() => this.engine.planAhead(camera)),
    );
  }

  /** Has the engine draw covers into our own target. */
  drawCovers({ view }: HostView, covers: Covers<Drawn>, draw: (framebuffer: WebGLFramebuffer) => void): undefined {
    let framebuffer = null as WebGLFramebuffer | null;
    this.borrow(() => {
      framebuffer = this.guest.clearCovers(heightOf(covers), view.frame.depthEncoding === 'reversed');
    });
    if (framebuffer) draw(framebuffer);
  }
}

/** Makes a host on a context. If the options are wrong it throws, and leaves nothing there. */
export const createWebGL2Host = <Node extends object, Camera extends object, Drawn extends Drawable>(
  gl: WebGL2RenderingContext,
  camera: CameraChoice<Camera>,
  options: HostOptions,
): WebGL2Host<Node, Camera, Drawn> =>
  withGuest(
    options,
    (drawing) => new WebGL2Guest(gl, drawing),
    (guest) => new WebGL2Host<Node, Camera, Drawn>(guest, camera, options),
  );
