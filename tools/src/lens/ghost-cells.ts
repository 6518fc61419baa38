import { addEntity, createWorld } from 'bitecs';
import {
  addFlareEmitter,
  addLightSource,
  createFlare,
  createFlares,
  createView,
  type LensFile,
  renderFlares,
  setCamera,
} from 'ecs-flare';
import { type CompiledFlare, DIRECT, fitEntrance, type LensData, LensPlan, numberIn } from 'ecs-flare/internal';
import { mat4 } from 'gl-matrix';
import type { DeviceName } from '../scene/scene.js';
import { withFloatRig } from './float-rigs.js';

/** The picture in pixels, the sensor's width in millimetres, and a cell's side in pixels. */
const [WIDTH, HEIGHT, SENSOR_MM, CELL] = [1280, 720, 36, 20];
const COLUMNS = WIDTH / CELL;

/** Puts both the dimmest haze and a ghost in focus within the range of a half float. */
const INTENSITY = 2;

/** The light that reaches the direct image from a source on the axis, which brings 1 to each mm² of the plane z = 0. */
function directEnergy({ tracer }: LensPlan): number {
  const rings = 4000;
  tracer.aim(0);
  const step = (fitEntrance(tracer, DIRECT, 32).halfWidth * 1.05) / rings;
  let sum = 0;
  for (let radius = step / 2; radius < rings * step; radius += step)
    if (!tracer.trace(DIRECT, radius, 0, true)) sum += tracer.energy * 2 * Math.PI * radius * step;
  return sum;
}

/**
 * Draws every ghost of bare glass in green light, through a round iris, and sums the picture to 64 by 36 cells, row by row
 * from the top. Each holds its part of the energy of the direct image of a light on the axis.
 */
export function ghostCells(
  { element, ghostCount }: LensFile,
  angleDeg: number,
  fNumber: number,
  deviceName: DeviceName,
): Promise<number[]> {
  const sensorMm = Math.hypot(SENSOR_MM, (SENSOR_MM * HEIGHT) / WIDTH);
  const exact = { coatingsNm: [], dispersion: 0, softness: 0, ripples: 0, grid: 60, resolution: 'full' } as const;
  const flare = createFlare({
    version: 1,
    aperture: { roundness: 1 },
    offScreenMargin: 10,
    edgeFade: 0,
    elements: [{ ...element, ...exact, fNumber, sensorMm, keep: ghostCount, intensity: INTENSITY }],
  });
  const plan = new LensPlan(((flare as CompiledFlare).lens as LensData).optics);
  // A flare's margin ends at 11 half pictures.
  const widest = Math.floor((Math.atan((5.5 * SENSOR_MM) / plan.imageScaleMm) * 180) / Math.PI);
  numberIn(-widest, widest)(angleDeg, "this lens's angle");
  const scale = (SENSOR_MM / WIDTH) ** 2 / (INTENSITY * plan.exposure * directEnergy(plan));

  return withFloatRig(deviceName, [WIDTH, HEIGHT], async ({ device, target, take }) => {
    const flares = createFlares(createWorld(), { device });
    const view = createView(flares, { target, output: 'linear', viewport: [0, 0, WIDTH, HEIGHT] });
    const fov = 2 * Math.atan((SENSOR_MM * HEIGHT) / WIDTH / 2 / plan.imageScaleMm);
    setCamera(view, mat4.create(), mat4.perspective([], fov, WIDTH / HEIGHT, 0.1, 100));
    const sun = addEntity(flares.world);
    const toLight = [Math.tan((angleDeg * Math.PI) / 180), 0, -1];
    addLightSource(flares, sun, { type: 'directional', toLight, angularDiameterDeg: 0.01 });
    addFlareEmitter(flares, sun, { flare });
    renderFlares(flares, view, 1);
    const light = await take();
    const cells = new Array<number>((COLUMNS * HEIGHT) / CELL).fill(0);
    for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
      const row = Math.floor((HEIGHT - 1 - Math.floor(pixel / WIDTH)) / CELL);
      cells[row * COLUMNS + Math.floor((pixel % WIDTH) / CELL)] += light[pixel * 4 + 1] * scale;
    }
    return cells;
  });
}
