import { addEntity } from 'bitecs';
import {
  addFlareEmitter,
  addLightSource,
  addOccluder,
  createMesh,
  setFlareEmitter,
  setLightSource,
  sunThroughAir,
} from 'ecs-flare';
import { anamorphic, classic, mirage, prime, scifi, sun, vintage, wicked, wide, zoom } from 'ecs-flare/presets';
import { FlyCamera } from '../app/fly-camera.js';
import { runDemo } from '../app/run.js';
import { createCloudLayer } from './cloud-layer.js';
import { daylightAt, sunAngles } from './daylight.js';
import { createForest } from './forest.js';
import { buildChunks, heightAt, skylineAngle, toMetres } from './land.js';
import { createScenery } from './scenery.js';

const SEED = Number(new URLSearchParams(location.search).get('seed') ?? 7) || 0;
const FLARES = { zoom, prime, wide, sun, classic, anamorphic, vintage, wicked, scifi, mirage };

/** Larger than the real sun, so that a tree or a ridge takes a moment to cross it. */
const SUN_DIAMETER_DEG = 1.5;
const SUN_RADIUS = (SUN_DIAMETER_DEG * Math.PI) / 360;

/** The last hour at which the whole sun still clears the skyline. */
function hourAtRidge(eye: number[]): number {
  let hour = 16;
  const clears = ([heading, elevation]: number[]): boolean =>
    elevation > skylineAngle(eye, heading, SEED) + SUN_RADIUS * 1.5;
  while (hour < 19 && clears(sunAngles(hour + 0.01))) hour += 0.01;
  return Number(hour.toFixed(2));
}

runDemo(({ gl, flares, gui, isSlow }) => {
  const home = [10, Math.max(heightAt(10, 190, SEED), 0) + 16, 190];
  const settings = { hour: hourAtRidge(home), flare: 'zoom' as keyof typeof FLARES, clouds: 0.9 };
  const camera = new FlyCamera({ position: home, heading: sunAngles(settings.hour)[0], aside: 0.33, pitch: 0.04 }, 48);

  const chunks = buildChunks(12, isSlow ? 18 : 36, SEED);
  for (const chunk of chunks) addOccluder(flares, addEntity(flares.world), { mesh: createMesh(flares, chunk) });
  const forest = createForest(flares, SEED, home, isSlow ? 2200 : 5000);
  const clouds = createCloudLayer(gl, flares, SEED);
  const scenery = createScenery(gl, chunks, forest, SEED);

  const keyLight = addEntity(flares.world);
  addLightSource(flares, keyLight, { type: 'directional', angularDiameterDeg: SUN_DIAMETER_DEG, alwaysMeasure: true });
  addFlareEmitter(flares, keyLight, { flare: FLARES[settings.flare], fadeInSeconds: 0.12, fadeOutSeconds: 0.25 });

  gui.add(settings, 'hour', 5, 19.6, 0.01).name('Time of day');
  gui.add(settings, 'clouds', 0, 1, 0.01).name('Clouds');
  gui
    .add(settings, 'flare', Object.keys(FLARES))
    .name('Flare')
    .onChange(() => setFlareEmitter(flares, keyLight, { flare: FLARES[settings.flare] }));

  let litHour = Number.NaN;
  let daylight = daylightAt(settings.hour);
  let now = 0;
  return {
    camera,
    speed: 110,
    keyLight,
    darkening: 0.3,
    update(seconds): void {
      const { position } = camera;
      const edge = toMetres(0.8);
      for (const axis of [0, 2]) position[axis] = Math.max(-edge, Math.min(edge, position[axis]));
      position[1] = Math.max(heightAt(position[0], position[2], SEED) + 10, home[1]);
      now = seconds;
      forest.sway(seconds);
      clouds.update(seconds, settings.clouds);
      if (litHour === settings.hour) return;
      litHour = settings.hour;
      daylight = daylightAt(litHour);
      scenery.relight(daylight);
      const elevationDeg = (sunAngles(litHour)[1] * 180) / Math.PI;
      setLightSource(flares, keyLight, { toLight: daylight.toSun, ...sunThroughAir(elevationDeg) });
    },
    draw(): void {
      camera.setRange(2, 12000);
      scenery.draw(camera, daylight, clouds.uniforms, { sunRadius: SUN_RADIUS, seconds: now });
    },
  };
});
