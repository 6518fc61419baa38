import type { FlareDefinition } from 'ecs-flare';
import type { FlareDocument } from './document.js';
import type { Stage } from './stage.js';
import { putThumbnail } from './storage/database.js';

/** Returns what gives a flare of the library a new thumbnail. They are taken in turn, each of its flare's last stored edit. */
export function createThumbnailTaker(stage: Stage): (document: FlareDocument) => void {
  const pictured = new WeakMap<FlareDocument, FlareDefinition>();
  let queue = Promise.resolve();
  async function take(document: FlareDocument): Promise<void> {
    const { committed, writer } = document;
    if (!writer.key || writer.unwritten || pictured.get(document) === committed) return;
    pictured.set(document, committed);
    await putThumbnail(writer.key, await stage.capture(committed));
  }
  return (document) => {
    // A thumbnail that does not fit is no loss, so nothing is said of it.
    queue = queue.then(() => take(document)).catch(() => undefined);
  };
}
