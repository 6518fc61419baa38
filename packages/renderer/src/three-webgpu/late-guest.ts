import type { ViewFrame } from 'ecs-flare/internal';
import type { DrawnCovers } from '../planning/cover-list.js';
import type { Cover } from '../planning/covers.js';
import type { AlphaRead, DrawingDevice, GuestDevice, GuestOptions } from '../planning/device.js';
import { WebGL2Guest } from '../webgl2/hosting/guest-device.js';
import { WebGPUGuest } from '../webgpu/hosting/guest-device.js';
import { type Backend, resendState } from './internals.js';

/** The device of whichever back end three picks. It only picks in `init`, and a game may attach and set images before. */
export class LateGuest implements GuestDevice {
  readonly device: DrawingDevice;
  inner: WebGL2Guest | WebGPUGuest | null = null;
  #backend!: Backend;

  constructor(readonly options: GuestOptions) {
    const inner = (): DrawingDevice | undefined => this.inner?.device;
    this.device = {
      get epoch(): number {
        return inner()?.epoch ?? 0;
      },
      get drawCalls(): number {
        return inner()?.drawCalls ?? 0;
      },
      copiesVisibility: true,
      pictures: new Map(),
      picturesVersion: 0,
      onError: options.onError ?? console.error,
      defaultViewport: () => [0, 0, 0, 0],
      measure: (frame: ViewFrame) => inner()?.measure(frame),
      stage: (frame: ViewFrame) => inner()?.stage(frame),
      chooseTraced: (view) => inner()?.chooseTraced?.(view),
      draw: (frame: ViewFrame) => inner()?.draw(frame),
      release: (resource) => inner()?.release(resource),
      dispose: () => inner()?.dispose(),
    };
  }

  /** Makes the real device, once the renderer has its back end. */
  bind(backend: Backend): void {
    this.#backend = backend;
    this.inner = backend.isWebGPUBackend
      ? new WebGPUGuest(backend.device, this.options)
      : new WebGL2Guest(backend.gl, this.options);
    const { device } = this;
    Object.defineProperties(this.inner.device, {
      pictures: { value: device.pictures },
      picturesVersion: {
        get: () => device.picturesVersion,
        set: (version) => Object.assign(device, { picturesVersion: version }),
      },
    });
  }

  get isLive(): boolean {
    return !!this.inner?.isLive;
  }

  borrow(work: () => void): void {
    try {
      this.inner?.borrow(work);
    } finally {
      if (this.inner instanceof WebGL2Guest) resendState(this.#backend);
    }
  }

  useCovers(covers: readonly Cover[], drawn?: DrawnCovers<GPUTexture>): void {
    this.inner?.useCovers(covers, drawn);
  }

  readAlpha(read: AlphaRead): boolean {
    return !!this.inner?.readAlpha(read);
  }

  collectAlpha(): void {
    this.inner?.collectAlpha();
  }
}
