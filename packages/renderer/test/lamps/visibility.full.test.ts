import { expect, test } from 'vitest';
import { useModule } from '../../../../tools/test/use-module.js';
import { seedsOf } from '../games/expect-mixes.js';

const call = useModule(new URL('visibility.page.ts', import.meta.url));

interface Trial {
  kind: string;
  shown: number;
  measured: number;
  added: number | null;
}

test.each(['three', 'babylon'])(
  "%s: random lamps behind random boards are as visible as the engine's picture shows",
  async (host) => {
    const trials: Trial[] = await call('trials', host, seedsOf(3, host === 'three' ? 0 : 1000));
    for (const kind of new Set(trials.map(({ kind }) => kind))) {
      const errors = trials
        .filter((trial) => trial.kind === kind)
        .map(({ shown, measured }) => Math.abs(measured - shown));
      const mean = errors.reduce((a, b) => a + b) / errors.length;
      expect.soft(mean, kind).toBeLessThan(kind === 'ball' ? 0.02 : 0.06);
    }
    const hidden = trials.filter(({ shown }) => !shown);
    expect(hidden.length).toBeGreaterThan(3);
    expect(trials.filter(({ shown }) => shown > 0.1 && shown < 0.9).length).toBeGreaterThan(trials.length / 4);
    expect(hidden.filter(({ added, measured }) => added || measured > 0.01)).toEqual([]);
  },
);
