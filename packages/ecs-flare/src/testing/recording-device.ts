import { CPU_RESULT } from '../device/cpu-result.js';
import type { FlareDevice, ViewFrame } from '../device/frame.js';
import type { Pass } from '../device/passes.js';
import { placeSprite } from '../device/place-sprite.js';
import type { SpriteList } from '../device/sprites.js';

/** A pass as it was queued. */
export interface RecordedPass {
  /** `occlusion` draws sun maps, `reduction` sums them, `screen` reads the frame, and `resolve` merges and fades. */
  kind: 'occlusion' | 'reduction' | 'screen' | 'resolve';
  /** The method's name; null for the resolve pass. */
  method: string | null;
  /** The visibility index of each light in it. */
  lights: number[];
  /** Pairs of a light and an occluder's mesh; 0 but in an occlusion pass. */
  pairs: number;
  /** The patches of up to 12 triangles that the pairs come to. */
  patches: number;
}

/** A sprite as it was emitted. Places and sizes are in pixels, from the viewport's lower left. */
export interface RecordedSprite {
  /** The visibility index of its light. */
  light: number;
  /** The sprite's centre, in pixels from the viewport's left edge. */
  x: number;
  /** The sprite's centre, in pixels from the viewport's bottom edge. */
  y: number;
  /** Pixels along the sprite's own x. */
  width: number;
  /** Pixels along the sprite's own y. */
  height: number;
  /** Counter-clockwise, in degrees from -180 to 180. */
  rotationDeg: number;
  /** Linear r, g, b at full visibility. */
  color: [number, number, number];
  /** The `blend` of the sprite's element. */
  blend: 'alpha' | 'add' | 'screen';
  /** Whether it may be drawn at reduced resolution. */
  soft: boolean;
}

/** Options of `createRecordingDevice`. */
export interface RecordingDeviceOptions {
  /** The viewport's width in pixels. Default 1280. */
  width?: number;
  /** The viewport's height in pixels. Default 720. */
  height?: number;
  /** What the pretended GPU measures, 0 to 1, for a light's visibility index. Default: 1 for all. */
  visibility?: (index: number) => number;
}

/** A device with no GPU, for tests. It keeps what the systems asked of it. */
export interface RecordingDevice extends FlareDevice {
  /** The passes of each `measure` call so far. */
  readonly measured: RecordedPass[][];
  /** The sprites of each `draw` call so far. */
  readonly drawn: RecordedSprite[][];
  /** How many times it was told to free something. */
  readonly released: number;
  /** Acts as if the context was lost and restored. */
  loseContext(): void;
}

function recordPass(pass: Pass, frame: ViewFrame): RecordedPass {
  const batch = pass.kind === 'resolve' ? null : pass.batch;
  const maps = pass.kind === 'occlusion' ? pass.batch : null;
  return {
    kind: pass.kind,
    method: batch ? batch.method.name : null,
    lights: (batch ?? frame).lights.slice(0, batch ? batch.count : frame.lightCount).map((light) => light.slot),
    pairs: maps?.pairCount ?? 0,
    patches: maps?.lists.slice(0, maps.listCount).reduce((sum, list) => sum + list.count, 0) ?? 0,
  };
}

/** Those of a list's sprites that may show in the picture. */
function recordSprites(list: SpriteList, frame: ViewFrame): RecordedSprite[] {
  const [, , width, height] = frame.viewport;
  return Array.from({ length: list.count }, (_, index) => placeSprite(frame, list, index))
    .filter(({ centre, reach, weight }) => weight > 0 && centre.every((place, i) => Math.abs(place) - reach[i] < 1))
    .map(({ slot, centre: [x, y], halfX: [ax, ay], halfY: [bx, by], color }) => ({
      light: slot,
      x: ((x + 1) * width) / 2,
      y: ((y + 1) * height) / 2,
      width: Math.hypot(ax * width, ay * height),
      height: Math.hypot(bx * width, by * height),
      rotationDeg: (Math.atan2(ay * height, ax * width) * 180) / Math.PI,
      color,
      blend: list.blend,
      soft: list.soft,
    }));
}

/** Makes the mocked GPU. It calls custom occluders, and answers `readVisibility` at once. */
export function createRecordingDevice(options: RecordingDeviceOptions = {}): RecordingDevice {
  const { width = 1280, height = 720, visibility = (): number => 1 } = options;
  const device = {
    measured: [] as RecordedPass[][],
    drawn: [] as RecordedSprite[][],
    released: 0,
    epoch: 0,
    defaultViewport: () => [0, 0, width, height],
    measure(frame: ViewFrame): void {
      const passes = frame.passes.slice(0, frame.passCount);
      device.measured.push(passes.map((pass) => recordPass(pass, frame)));
      for (const pass of passes) {
        if (pass.kind === 'occlusion') for (let i = 0; i < pass.batch.customCount; i++) pass.batch.drawCustom(i);
      }
      const lights = frame.lights.slice(0, frame.lightCount);
      const bytes = new Uint8Array(4 * lights.reduce((most, light) => Math.max(most, light.slot + 1), 0));
      for (const { slot, gpuMethods } of lights) {
        const onCpu = frame.cpuResults[slot * CPU_RESULT.stride + CPU_RESULT.visible];
        const level = Math.round(Math.min(onCpu, gpuMethods ? visibility(slot) : 1) * 65535);
        bytes.set([level >> 8, level & 255, level >> 8, level & 255], slot * 4);
      }
      frame.visibility = { bytes, frame: frame.number };
    },
    draw(frame: ViewFrame): void {
      device.drawn.push(frame.sprites.lists.flatMap((list) => recordSprites(list, frame)));
    },
    release(): void {
      device.released++;
    },
    loseContext(): void {
      device.epoch++;
    },
  };
  return device;
}
