import { Adapter, type AdapterParts } from '../adapter/adapter.js';
import type { AttachedFlares } from '../adapter/attached-flares.js';
import type { Drawable, TileJobs } from '../adapter/engine-draws.js';
import type { DrawnTiles, EyePass } from '../adapter/eye-pass.js';
import { heightOf } from '../planning/engine-tile-list.js';
import { rehearse } from '../webgl2/prepare.js';
import type { FlareRenderer } from '../webgl2/renderer.js';
import type { SharedWebGL2Device } from '../webgl2/sharing/shared-device.js';

/** Flares that are attached to an engine's scene on WebGL2. */
export interface HostFlares<Node, Camera> extends AttachedFlares<Node, Camera, FlareRenderer> {}

/** An adapter that draws on an engine's WebGL2 context. */
export abstract class WebGL2Adapter<Node extends object, Camera extends object, Drawn extends Drawable> extends Adapter<
  Node,
  Camera,
  Drawn,
  FlareRenderer
> {
  readonly shared: SharedWebGL2Device;

  constructor(parts: AdapterParts<Node, Camera, Drawn, SharedWebGL2Device>) {
    super(parts);
    this.shared = parts.shared;
  }

  /** Outside a render: brings the scene up to date, and queues a camera's pass. */
  protected abstract planAhead(camera: Camera): EyePass<Node, Drawn>;

  protected async prepareFor(camera: Camera): Promise<void> {
    this.shared.borrow(() => this.shared.link());
    await rehearse(
      this.core,
      this.device,
      this.rehearsalOf(() => this.planAhead(camera)),
    );
  }

  /** Clears the device's target for some engine tiles, and has the engine `draw` them into it, which returns `isComplete`. */
  intoTiles(
    { view }: EyePass<Node, Drawn>,
    tiles: TileJobs<Drawn>,
    draw: (framebuffer: WebGLFramebuffer) => boolean,
  ): DrawnTiles {
    let framebuffer = null as WebGLFramebuffer | null;
    this.shared.borrow(() => {
      framebuffer = this.shared.clearTiles(heightOf(tiles), view.frame.depthEncoding === 'reversed');
    });
    return { isComplete: !framebuffer || draw(framebuffer) };
  }
}
