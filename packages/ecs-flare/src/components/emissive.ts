import type { EntityId, World } from 'bitecs';
import { MAX_LIGHTS } from '../device/frame.js';
import { Store, type Stored } from './store.js';
import { Table } from './table.js';

/** The `Emissive` tags of one world. A tag has no fields, so all that there is to do is to tell its light. */
export class EmissiveStore extends Store<Stored, object, Record<string, never>> {
  /** Hears that an entity got or lost its tag. */
  onLink?: (entity: EntityId, isEmissive: boolean) => void;

  constructor(world: World) {
    super(world, new Table('Emissive', {}), MAX_LIGHTS);
  }

  protected create(entity: EntityId, slot: number): Stored {
    this.onLink?.(entity, true);
    return { entity, slot };
  }

  protected destroy({ entity }: Stored): void {
    this.onLink?.(entity, false);
  }

  protected check(): void {}
  protected write(): void {}
  load(): void {}

  protected fieldsOf(): object {
    return {};
  }
}
