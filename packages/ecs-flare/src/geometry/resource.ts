import { type Check, checkThat, reject } from '../checks/arguments.js';
import type { OccluderRecord } from '../components/occluder.js';
import type { Flares } from '../world/flares.js';

/** A mesh or an alpha mask, which occluders share. */
export interface Resource<Kind extends string> {
  readonly kind: Kind;
  /** @internal */ readonly data: object;
  /** @internal */ readonly users: Set<OccluderRecord>;
}

/** Allows a live resource of this world. */
export const isResource = (flares: Flares, kind: string): Check =>
  checkThat(
    `from create${kind} on these flares, and not freed`,
    (resource: Resource<string>) => resource?.kind === kind && flares.resources.has(resource.data),
  );

/** Frees a resource that no occluder uses. */
export function freeResource(flares: Flares, resource: Resource<string>, kind: string): void {
  isResource(flares, kind)(resource, kind);
  const [user] = resource.users;
  if (user) reject(`the number of occluders on this ${kind}`, resource.users.size, `0; entity ${user.entity} is one`);
  flares.resources.delete(resource.data);
  flares.device?.release(resource.data);
}
