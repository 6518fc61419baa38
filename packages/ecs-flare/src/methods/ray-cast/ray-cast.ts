import { checkOptions, integerIn } from '../../checks/arguments.js';
import { CPU_RESULT } from '../../device/cpu-result.js';
import { internMethod } from '../../device/method-names.js';
import type { OcclusionMethod } from '../../device/passes.js';
import type { QueuedMethod } from '../../views/view.js';
import { RayGrid } from './ray-grid.js';

/** Options of `rayCast`. */
export interface RayCastOptions {
  /** Rays along the side of the grid that covers the disc, 1 to 128. Default 24. */
  gridSize?: number;
}

const DEFAULTS = { gridSize: 24 };

/**
 * Casts a grid of rays over the light's disc on the CPU, with alpha holes, opacity and tint. It needs no device, so it
 * runs on a server. It cannot see occluders that only have `draw`.
 */
export function rayCast(options: RayCastOptions = {}): OcclusionMethod {
  checkOptions('rayCast', options, { gridSize: integerIn(1, 128) });
  const { gridSize = DEFAULTS.gridSize } = options;
  const method: QueuedMethod = {
    name: 'ray-cast',
    screenSpace: false,
    onGpu: false,
    createQueue(view) {
      const grid = new RayGrid(gridSize);
      return {
        passes: [],
        batch: { method, lights: [], methodIndices: [], count: 0 },
        clear: () => undefined,
        add({ slot, firstEntry, endEntry }): void {
          if (firstEntry === endEntry) return;
          view.frame.cpuResults.set(grid.cast(view, slot, firstEntry, endEntry), slot * CPU_RESULT.stride);
        },
      };
    },
  };
  return internMethod(method, { gridSize }, DEFAULTS);
}
