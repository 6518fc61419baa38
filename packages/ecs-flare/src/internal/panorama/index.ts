// What the adapters load by `import()` to find a sun. The build gives this entry its own copy of these modules.
export { scanForSun } from '../../panorama/find-sun.js';
export { CUBE_FACES } from '../../panorama/panorama.js';
