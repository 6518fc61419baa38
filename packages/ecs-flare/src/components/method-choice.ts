import { type Check, checkThat } from '../checks/arguments.js';
import { findMethod, nameOfMethod } from '../device/method-names.js';
import type { OcclusionMethod } from '../device/passes.js';
import type { Directory } from './name-column.js';

/** A method, or a pair: one that reads occluders and one that reads the frame. Of a pair the darker result counts. */
export type MethodChoice = OcclusionMethod | readonly [OcclusionMethod, OcclusionMethod];

/** Allows a `MethodChoice`. */
export const isMethod: Check = /* @__PURE__ */ checkThat(
  'a method such as textureMask(), or a pair such as [textureMask(), depthPcf()] with one screen-space method',
  (choice: OcclusionMethod[]) => {
    const list = [choice].flat();
    if (!list.every(nameOfMethod)) return false;
    return list.length === 1 || (list.length === 2 && list[0].screenSpace !== list[1].screenSpace);
  },
);

/** Methods name themselves, so a game registers none. */
export const methodDirectory: Directory = {
  nameOf: (choice) => [choice].flat().map(nameOfMethod).join(' + '),
  find(name) {
    const list = String(name).split(' + ').map(findMethod);
    return list.includes(undefined) ? undefined : list.length > 1 ? list : list[0];
  },
};
