import { Owner } from '../../planning/owner.js';

interface Destroyable {
  destroy(): void;
}

/** A device, and what is to be destroyed once the commands that may still use it are submitted. */
export interface Workshop {
  readonly device: GPUDevice;
  readonly trash: Destroyable[];
}

/** A texture of ours, with a view of all of it. */
export interface Texture {
  readonly texture: GPUTexture;
  readonly view: GPUTextureView;
}

function discard(this: Workshop, object: Destroyable): void {
  this.trash.push(object);
}

/** Makes GPU objects, and frees them together. */
export class Scope extends Owner<Workshop> {
  readonly device: GPUDevice;

  constructor(workshop: Workshop) {
    super(workshop);
    this.device = workshop.device;
  }

  /** Takes charge of a buffer, a texture or a query set. */
  keep<Made extends Destroyable>(object: Made): Made {
    return this.own(object, discard);
  }

  /** A texture that can be read, written, copied, and but for a data texture drawn into. */
  texture(format: GPUTextureFormat, width: number, height: number, mipLevelCount = 1): Texture {
    const { TEXTURE_BINDING, COPY_SRC, COPY_DST, RENDER_ATTACHMENT } = GPUTextureUsage;
    const usage = TEXTURE_BINDING | COPY_SRC | COPY_DST | (format === 'rgba32float' ? 0 : RENDER_ATTACHMENT);
    const texture = this.keep(
      this.device.createTexture({ label: 'ecs-flare', format, size: [width, height], mipLevelCount, usage }),
    );
    return { texture, view: texture.createView() };
  }

  /** A buffer of `size` bytes that can be written. */
  buffer(usage: number, size: number): GPUBuffer {
    return this.keep(this.device.createBuffer({ label: 'ecs-flare', size, usage: usage | GPUBufferUsage.COPY_DST }));
  }
}
