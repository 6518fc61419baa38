import type { ViewFrame } from 'ecs-flare/internal';
import type { WebGPURenderer } from 'three/webgpu';
import type {
  DrawingDevice,
  PanoramaRead,
  SharedDevice,
  SharedDeviceOptions,
  TextureRead,
} from '../planning/device.js';
import type { TileTexture } from '../planning/engine-tile-list.js';
import type { EngineTile } from '../planning/engine-tiles.js';
import { ImageStore } from '../planning/image-store.js';
import { LateModule } from '../planning/late-module.js';
import type { SharedWebGL2Device } from '../webgl2/sharing/shared-device.js';
import { SharedWebGPUDevice } from '../webgpu/sharing/shared-device.js';
import { contextOf, deviceOf, isOnWebGPU, resendState } from './internals.js';

/** The WebGL2 device, for a renderer that has fallen back. */
export const lateFallback = /* @__PURE__ */ new LateModule(() => import('./fallback.js'));

/** The device of whichever back end three picks. It only picks in `init`, and a game may attach and set images before. */
export class LateDevice implements SharedDevice {
  readonly device: DrawingDevice;
  inner: SharedWebGL2Device | SharedWebGPUDevice | null = null;
  /** Whether `bind` has had to wait for the fallback's code. */
  isWaiting = false;

  constructor(readonly options: SharedDeviceOptions) {
    const inner = (): DrawingDevice | undefined => this.inner?.device;
    this.device = {
      get epoch(): number {
        return inner()?.epoch ?? 0;
      },
      get drawCalls(): number {
        return inner()?.drawCalls ?? 0;
      },
      get highlights(): DrawingDevice['highlights'] {
        return inner()?.highlights;
      },
      get chooseTraced(): DrawingDevice['chooseTraced'] {
        return inner()?.chooseTraced;
      },
      images: new ImageStore(),
      onError: options.onError ?? console.error,
      defaultViewport: () => [0, 0, 0, 0],
      measure: (frame: ViewFrame) => inner()?.measure(frame),
      copyVisibility: (frame: ViewFrame) => inner()?.copyVisibility(frame),
      stage: (frame: ViewFrame) => inner()?.stage(frame),
      draw: (frame: ViewFrame) => inner()?.draw(frame),
      release: (resource) => inner()?.release(resource),
      dispose: () => inner()?.dispose(),
    };
  }

  /** Makes the real device, once the renderer has its back end. On the fallback it makes none until that code has come. */
  bind(renderer: WebGPURenderer): void {
    const { images } = this.device;
    if (isOnWebGPU(renderer)) {
      this.inner = new SharedWebGPUDevice(deviceOf(renderer), this.options, images);
      return;
    }
    const fallback = lateFallback.get();
    this.isWaiting = !fallback;
    if (fallback)
      this.inner = new fallback.SharedWebGL2Device(
        contextOf(renderer),
        this.options,
        () => resendState(renderer),
        images,
      );
  }

  get isLive(): boolean {
    return !!this.inner?.isLive;
  }

  borrow(work: () => void): void {
    this.inner?.borrow(work);
  }

  useEngineTiles(engineTiles: readonly EngineTile[], drawn?: TileTexture<GPUTexture>): void {
    this.inner?.useEngineTiles(engineTiles, drawn);
  }

  readTexture(read: TextureRead): boolean {
    return !!this.inner?.readTexture(read);
  }

  readPanorama(read: PanoramaRead): boolean {
    return !!this.inner?.readPanorama(read);
  }

  collectTextures(): void {
    this.inner?.collectTextures();
  }
}
