import type { EntityId } from 'bitecs';
import { type Check, checkThat } from '../checks/arguments.js';
import type { AlphaMaskData } from '../geometry/alpha-mask.js';
import type { MeshShape } from '../geometry/mesh.js';

/** A mesh or an alpha mask, which occluders share. */
export interface Resource<Kind extends string> {
  /** Tells a mesh from an alpha mask. */
  readonly kind: Kind;
  /** @internal */ readonly data: object;
  /** @internal The occluders that use it. */ readonly users: Set<{ entity: EntityId; slot: number }>;
}

/** Triangles that occluders share. */
export interface Mesh extends Resource<'Mesh'> {
  /** @internal */ readonly data: MeshShape;
}

/** A texture that cuts holes in occluders, or thins them. */
export interface AlphaMask extends Resource<'AlphaMask'> {
  /** @internal */ readonly data: AlphaMaskData;
}

/** The meshes and alpha masks of one world that are not freed. */
export class Resources {
  readonly live = new Set<Resource<string>>();
  readonly isMesh = this.#checkFor('Mesh');
  readonly isAlphaMask = this.#checkFor('AlphaMask');

  #checkFor(kind: string): Check {
    return checkThat(
      `from create${kind} on these flares, and not freed`,
      (resource: Resource<string>) => resource?.kind === kind && this.live.has(resource),
    );
  }

  /** Makes a resource of some data. */
  add<Kind extends string, Data extends object>(kind: Kind, data: Data): Resource<Kind> & { data: Data } {
    const resource = { kind, data, users: new Set<never>() };
    this.live.add(resource);
    return resource;
  }
}
