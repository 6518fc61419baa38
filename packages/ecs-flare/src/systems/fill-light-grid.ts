import { SUN_CAMERA } from '../geometry/frustum.js';
import type { FlareView } from '../views/view.js';

/** Puts the slots of a view's lights that need occluders in its grid, unless no sun camera was computed since the last time. */
export function fillLightGrid({
  lightGrid,
  sunCameras,
  selection,
  frame,
}: Pick<FlareView, 'lightGrid' | 'sunCameras' | 'selection' | 'frame'>): void {
  if (lightGrid.filledAt === sunCameras.computedAt) return;
  const { grid, outside } = lightGrid;
  const { records } = sunCameras;
  lightGrid.filledAt = sunCameras.computedAt;
  outside.length = 0;
  grid.reset(frame.lightCount);
  for (let i = 0; i < frame.lightCount; i++) {
    const viewLight = selection.lights[i];
    const { slot, occluderLayers } = viewLight;
    if (occluderLayers && !grid.add(slot, records, slot * SUN_CAMERA.stride + SUN_CAMERA.disc)) outside.push(viewLight);
  }
  if (grid.count) grid.build();
}
