import { addEntity } from 'bitecs';
import { addFlareEmitter, addLightSource, addOccluder, createMesh, setFlareEmitter, setPosition } from 'ecs-flare';
import { anamorphic, scifi, star, sun } from 'ecs-flare/presets';
import { vec3 } from 'gl-matrix';
import { FlyCamera } from '../app/fly-camera.js';
import { createModel } from '../app/model.js';
import { runDemo } from '../app/run.js';
import { sphere } from '../app/shapes.js';
import displayGlsl from '../shaders/display.glsl';
import noiseGlsl from '../shaders/noise.glsl';
import { applyProgram, createProgram } from '../shaders/program.js';
import screenVertex from '../shaders/screen.vert.glsl';
import bodyFragment from './body.frag.glsl';
import bodyVertex from './body.vert.glsl';
import spaceFragment from './space.frag.glsl';

// In metres, with the sun at the origin.
const SUN_RADIUS = 695_700_000;
const EARTH_RADIUS = 6_371_000;
const MOON_RADIUS = 1_737_000;
const EYE = [0, 0, 149_600_000_000];
const EARTH = [-1_500_000, -7_500_000, EYE[2] - 42_000_000];
const MOON_DISTANCE = 356_000_000;

const FLARES = { scifi, star, sun, anamorphic };

const ABOUT = `A method that reads depth misses this eclipse. As in many space games, the depth buffer is cleared before each \
body is drawn, so in the end it holds the Earth, and not the Moon. Texture masking and ray casting test the Moon's own mesh. \
Change the method to compare.`;

runDemo(({ gl, flares, gui }) => {
  const camera = new FlyCamera({ position: EYE, heading: 0, aside: 0.035, pitch: -0.02 }, 9);
  const ball = sphere(96);
  const mesh = createMesh(flares, ball);
  const bodies = [
    { position: [0, 0, EYE[2] - MOON_DISTANCE], radius: MOON_RADIUS, living: 0, entity: addEntity(flares.world) },
    { position: EARTH, radius: EARTH_RADIUS, living: 1, entity: addEntity(flares.world) },
  ];
  for (const { entity, position, radius } of bodies) {
    addOccluder(flares, entity, { mesh, position, scale: [radius, radius, radius] });
  }
  const keyLight = addEntity(flares.world);
  addLightSource(flares, keyLight, { radius: SUN_RADIUS, alwaysMeasure: true });
  addFlareEmitter(flares, keyLight, { flare: scifi });

  const space = createProgram(gl, screenVertex, noiseGlsl + displayGlsl + spaceFragment);
  const surface = createProgram(gl, bodyVertex, noiseGlsl + displayGlsl + bodyFragment);
  const model = createModel(gl, surface, ball);

  const settings = { moon: -0.6, orbits: true, flare: 'scifi' as keyof typeof FLARES };
  gui
    .add(settings, 'moon', -1, 1, 0.001)
    .name('Moon')
    .decimals(3)
    .listen()
    .onChange(() => Object.assign(settings, { orbits: false }));
  gui.add(settings, 'orbits').name('Moon moves').listen();
  gui
    .add(settings, 'flare', Object.keys(FLARES))
    .name('Flare')
    .onChange(() => setFlareEmitter(flares, keyLight, { flare: FLARES[settings.flare] }));

  const [moon] = bodies;
  return {
    camera,
    speed: 1_500_000,
    keyLight,
    darkening: 0.2,
    about: ABOUT,
    update(seconds): void {
      // It slows in the middle, so that totality lasts.
      if (settings.orbits) settings.moon = Math.sin(seconds * 0.2 - 1) ** 3;
      moon.position[0] = settings.moon * MOON_RADIUS * 2.6;
      moon.position[1] = settings.moon * MOON_RADIUS * 0.9;
      setPosition(flares, moon.entity, moon.position);
    },
    // Far to near, each body with the whole depth buffer to itself. At the end that knows only the nearest.
    draw(): void {
      const eye = camera.position;
      const toSun = vec3.normalize([], vec3.negate([], eye));
      camera.setRange(1, 2);
      applyProgram(gl, space, { toRay: camera.toRay, toSun, sunRadius: SUN_RADIUS / vec3.length(eye) });
      gl.drawArrays(gl.TRIANGLES, 0, 3);
      gl.enable(gl.CULL_FACE);
      let range = [1, 2];
      for (const { position, radius, living } of [...bodies].sort(
        (a, b) => vec3.dist(b.position, eye) - vec3.dist(a.position, eye),
      )) {
        const centre = vec3.scale([], vec3.subtract([], position, eye), 1 / radius);
        const [near, far] = [Math.max(vec3.length(centre) * 0.5 - 1, 1e-3), vec3.length(centre) + 2];
        range = [near * radius, far * radius];
        camera.setRange(near, far);
        gl.clear(gl.DEPTH_BUFFER_BIT);
        applyProgram(gl, surface, { viewProjection: camera.viewProjection, centre, toSun, living, swell: 1 });
        model.draw();
        if (!living) continue;
        applyProgram(gl, surface, { swell: 1.03 });
        gl.enable(gl.BLEND);
        gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_COLOR);
        gl.depthMask(false);
        gl.cullFace(gl.FRONT);
        model.draw();
        gl.cullFace(gl.BACK);
        gl.depthMask(true);
        gl.disable(gl.BLEND);
      }
      gl.disable(gl.CULL_FACE);
      camera.setRange(range[0], range[1]);
    },
  };
});
