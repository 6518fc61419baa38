import { hasComponent } from './bitecs.js';
import type { Column } from './columns.js';
import { NameColumn, REGISTER_FIRST } from './name-column.js';
import type { ProblemListener } from './problems.js';
import type { Store, Stored } from './store.js';

/** Tells the game when a store's column is saved with a thing that has no name: once for each thing, however many use it. */
export function reportUnnamedSaves(
  store: Store<Stored, object, Record<string, Column>>,
  listener: ProblemListener,
): void {
  const reported = new WeakSet<object>();
  for (const [field, column] of Object.entries(store.columns)) {
    if (!(column instanceof NameColumn)) continue;
    column.onSaveUnnamed = (entity) => {
      const thing = column.unnamed.get(entity);
      // The serializers also write what a removed component has left in the columns, which nothing loads.
      if (!thing || reported.has(thing) || !hasComponent(store.world, entity, store.component)) return;
      const message = `ecs-flare: entity ${entity} will not load: ${store.table.name}.${field} has no name: ${REGISTER_FIRST}.`;
      listener.onProblem({ entity, message });
      // Only now, so that a listener which throws stops each save.
      reported.add(thing);
    };
  }
}
