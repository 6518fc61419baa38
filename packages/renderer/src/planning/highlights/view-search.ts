import type { ViewFrame } from 'ecs-flare/internal';
import type { HighlightSettings } from './settings.js';
import { SpotSprites } from './spot-sprites.js';

/** What is used here of a device's `Scope`. */
interface Scope {
  of(resource: object): Scope;
  once<Made>(create: () => Made): Made;
  own<Owned extends object>(object: Owned, deleter: (object: Owned) => void): Owned;
  release(resource: object): void;
}

/** What a device keeps for one view's highlights. All of it is freed with the view. */
export abstract class ViewSearch {
  readonly sprites: SpotSprites;
  /** False while the view has no picture that can be searched. */
  hasPicture = true;

  constructor(
    root: Scope,
    frame: ViewFrame,
    readonly settings: HighlightSettings,
  ) {
    this.sprites = new SpotSprites(frame, settings);
    root.of(frame).own(this.sprites.frame, (spotFrame) => root.release(spotFrame));
  }
}

const createHolder = (): { search?: ViewSearch } => ({});

/** Returns a function that gives a view's search, made on first use. */
export const searchesOf =
  <Gpu extends { scope: Scope }, Search extends ViewSearch>(
    Search: new (gpu: Gpu, frame: ViewFrame, settings: HighlightSettings) => Search,
    settings: HighlightSettings,
  ) =>
  (gpu: Gpu, frame: ViewFrame): Search => {
    const holder = gpu.scope.of(frame).once(createHolder);
    holder.search ??= new Search(gpu, frame, settings);
    return holder.search as Search;
  };
