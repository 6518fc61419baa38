import type { Adapter } from '../adapter/adapter.js';
import type { AttachedFlares } from '../adapter/attached-flares.js';
import type { Drawable } from '../adapter/engine-draws.js';
import type { SceneReader } from '../adapter/scene-reader.js';
import type { DrawingDevice } from '../planning/device.js';

/** The adapter of any engine, on any device. */
export type Inspected = Adapter<object, object, Drawable, DrawingDevice> &
  Pick<AttachedFlares<object, object, DrawingDevice>, 'requestFrame'>;

/** An object that has a flare. */
export interface ListedFlare {
  readonly object: object;
  /** Its name, with a number if an earlier object has the same. */
  readonly title: string;
}

/** The node at the top of those above an object, shown or not. */
export function topOf(reader: SceneReader<object, unknown>, object: object): object {
  const parent = reader.roots.includes(object) ? null : reader.parentOf(object);
  return parent ? topOf(reader, parent) : object;
}

/** Lists the objects that have a flare. */
export class FlareList {
  readonly #wereInScene = new WeakSet<object>();

  constructor(readonly adapter: Inspected) {}

  /**
   * Games drop an object from the scene without `removeFlare`, and one that is listed could never be freed. One that has
   * never been in the scene is listed, since its reason says what is missing.
   */
  #isListed(object: object): boolean {
    const { lights, reader } = this.adapter.sync;
    if (!lights.optionsOf(object) && !(lights.wasShown(object) && reader.ownFlare?.(object))) return false;
    if (!reader.roots.includes(topOf(reader, object))) return !this.#wereInScene.has(object);
    this.#wereInScene.add(object);
    return true;
  }

  /** The flares as they are now, in the order in which they were added. */
  read(): ListedFlare[] {
    const { lights, reader } = this.adapter.sync;
    const counts = new Map<string, number>();
    return lights.followed
      .filter((object) => this.#isListed(object))
      .map((object) => {
        const name = reader.nameOf(object) || 'Unnamed';
        const count = (counts.get(name) ?? 0) + 1;
        counts.set(name, count);
        return { object, title: count > 1 ? `${name} (${count})` : name };
      });
  }
}
