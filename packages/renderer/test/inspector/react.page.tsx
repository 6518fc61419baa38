import { inspectFlares } from '@ecs-flare/renderer/inspector';
import { Flare, useFlares } from '@ecs-flare/renderer/react';
import { useEffect } from 'react';
import { disc } from '../games/engine-scenes.js';
import { onStage } from '../react/stage.js';
import { enter, labels, panel, until } from './user.js';

function Inspector() {
  const flares = useFlares();
  useEffect(() => (flares ? inspectFlares(flares).dispose : undefined), [flares]);
  return null;
}

const sun = (
  <directionalLight name="Sun" position={[0, 0, -1]}>
    <Flare flare={disc(0.2)} />
  </directionalLight>
);

/** The centre of the picture before and after the panel turns the flares off, and how many panels there are before and after. */
export async function turnOff() {
  const seen = await onStage('WebGLRenderer', async ({ show, seen }) => {
    const { centre } = await show(
      <>
        {sun}
        <Inspector />
      </>,
    );
    await until(() => labels()[0] === 'Sun: 100% shown');
    const frames = seen.centres.length;
    enter(0, 'Master intensity');
    await until(() => seen.centres.length > frames && labels()[0] === 'Sun: disabled');
    return {
      before: centre,
      after: seen.centres.at(-1),
      panels: document.querySelectorAll('.ecs-flare-inspector').length,
    };
  });
  await until(() => !panel());
  return seen;
}
