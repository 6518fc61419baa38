import { configureView, createView, type Flares, type FlareView, freeView, type ViewOptions } from 'ecs-flare';

/** What an adapter reads from its engine for a view in each frame. */
export type ViewState = Omit<ViewOptions, 'target' | 'horizon' | 'skyDistance'>;

/** A camera's view, and what the host remembers of it. */
export interface HostView {
  readonly view: FlareView;
  /** The settings that the view has, so that only a change is checked and copied. */
  readonly state: Record<string, unknown>;
  usedAt: number;
  /** Whether its last measurement had lights, whose results the next must clear. */
  wasLit: boolean;
  /** Whether the device has its sprites ready, for the settings that it has now. */
  isStaged: boolean;
  /** The run that each light must have had a turn since, for the view to be settled. */
  changedRun: number;
}

function isSame(old: unknown, value: unknown): boolean {
  if (!Array.isArray(old) || !(Array.isArray(value) || ArrayBuffer.isView(value))) return old === value;
  for (let i = 0; i < old.length; i++) if (old[i] !== (value as number[])[i]) return false;
  return true;
}

/** One view for each camera that is rendered. */
export class HostViews<Camera> {
  readonly byCamera = new Map<Camera, HostView>();
  last: HostView | null = null;
  /** A view is freed after between one and two times this many frames without its camera. */
  keepFrames = 600;

  /** `overrides` are the game's own settings for each view. It throws if they are wrong. */
  constructor(
    readonly flares: Flares,
    readonly overrides: ViewOptions,
  ) {
    freeView(flares, createView(flares, overrides));
  }

  /** A camera's entry, which is made on first use. */
  use(camera: Camera): HostView {
    let entry = this.byCamera.get(camera);
    if (!entry) {
      entry = { view: createView(this.flares), state: {}, usedAt: 0, wasLit: false, isStaged: false, changedRun: 0 };
      this.byCamera.set(camera, entry);
    }
    entry.usedAt = this.flares.clock.frameNumber;
    this.last = entry;
    this.configure(entry, this.overrides, {});
    return entry;
  }

  /** Gives a view those of the settings that have changed, and that the game does not override. */
  configure(entry: HostView, settings: ViewOptions, overrides = this.overrides): void {
    const { view, state } = entry;
    for (const key in settings) {
      const value = settings[key as keyof ViewOptions];
      if (overrides[key as keyof ViewOptions] !== undefined || isSame(state[key], value)) continue;
      configureView(view, { [key]: value });
      if (key !== 'scissor') entry.isStaged = false;
      state[key] = Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value as number[]) : value;
    }
  }

  /** Frees the views whose cameras have long been out of use. Call it in each frame. */
  evict(): void {
    const { frameNumber } = this.flares.clock;
    if (frameNumber % this.keepFrames) return;
    for (const [camera, entry] of this.byCamera) {
      if (entry.usedAt > frameNumber - this.keepFrames || entry === this.last) continue;
      freeView(this.flares, entry.view);
      this.byCamera.delete(camera);
    }
  }
}
