// All of bitecs that the package calls, in one place for whoever moves it to another version.
export {
  $internal,
  addComponent,
  commitRemovals,
  entityExists,
  hasComponent,
  IsA,
  observe,
  onAdd,
  onGet,
  onRemove,
  onSet,
  Prefab,
  query,
  removeComponent,
} from 'bitecs';
