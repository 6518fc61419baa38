import type { ViewFrame } from 'ecs-flare/internal';
import type { WebGPURenderer } from 'three/webgpu';
import type { DrawnCovers } from '../planning/cover-list.js';
import type { Cover } from '../planning/covers.js';
import type { AlphaRead, DrawingDevice, GuestDevice, GuestOptions } from '../planning/device.js';
import { WebGL2Guest } from '../webgl2/hosting/guest-device.js';
import { WebGPUGuest } from '../webgpu/hosting/guest-device.js';
import { contextOf, deviceOf, isOnWebGPU, resendState } from './internals.js';

/** The device of whichever back end three picks. It only picks in `init`, and a game may attach and set images before. */
export class LateGuest implements GuestDevice {
  readonly device: DrawingDevice;
  inner: WebGL2Guest | WebGPUGuest | null = null;
  #renderer!: WebGPURenderer;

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
  bind(renderer: WebGPURenderer): void {
    this.#renderer = renderer;
    this.inner = isOnWebGPU(renderer)
      ? new WebGPUGuest(deviceOf(renderer), this.options)
      : new WebGL2Guest(contextOf(renderer), this.options);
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
      if (this.inner instanceof WebGL2Guest) resendState(this.#renderer);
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
