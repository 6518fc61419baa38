import type { FlareView } from 'ecs-flare';
import type { HighlightSearch, ViewFrame } from 'ecs-flare/internal';

/** What a plugin adds to a device. The device calls each step at its place in a frame, with its own `Gpu`. */
export interface Extension<Gpu, Device> {
  /** The search that each view is to queue. */
  highlights?: HighlightSearch;
  /** Picks the lights whose lens is traced, before the sprites are emitted. `gpu` is null while it is lost. */
  chooseTraced?(gpu: Gpu | null, view: FlareView): void;
  /** Keeps a frame's `visibility` coming, after the resolve pass. With `maySkip`, a device need not copy each frame. */
  copyVisibility?(gpu: Gpu, frame: ViewFrame, maySkip?: boolean): void;
  /** Draws into the game's target, after the sprites. */
  draw?(gpu: Gpu, frame: ViewFrame, device: Device): void;
}

/** The one member of a kind that some extensions have between them, if any. */
export const findIn = <Item, Key extends keyof Item>(extensions: readonly Item[], key: Key): Item[Key] | undefined =>
  extensions.find((extension) => extension[key])?.[key];
