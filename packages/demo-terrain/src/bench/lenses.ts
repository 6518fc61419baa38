import { tracedLenses } from '@ecs-flare/renderer';
import { createFlare } from 'ecs-flare';
import * as definitions from 'ecs-flare/definitions';
import { prime, sun, wide, zoom } from 'ecs-flare/presets';
import type { Contender } from './contender.js';
import { createOurs } from './ours.js';
import type { BenchScene } from './scenes.js';

/** With one light, the presets that have a lens beside `sun`. With more, the zoom's ghosts and one small sprite under two budgets. */
export function createLensContenders(scene: BenchScene): Record<string, Contender> {
  if (scene.lamps.length === 1) {
    const traced = Object.entries({ zoom, prime, wide }).map(([name, flare]) => [
      `preset ${name}`,
      createOurs(scene, { flare, plugins: [tracedLenses()] }),
    ]);
    return { 'preset sun': createOurs(scene, { flare: sun }), ...Object.fromEntries(traced) };
  }
  const elements = definitions.zoom.elements.flatMap((element) =>
    element.kind === 'lens' ? [{ ...element, standIn: 0 }] : [],
  );
  const flare = createFlare({ ...definitions.zoom, elements: [{ kind: 'glow', size: 0.02, core: 0.5 }, ...elements] });
  return Object.fromEntries(
    [0, 2].map((maxLights) => [
      `${maxLights} traced`,
      createOurs(scene, { flare, plugins: [tracedLenses({ maxLights })] }),
    ]),
  );
}
