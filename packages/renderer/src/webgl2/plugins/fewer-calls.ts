import type { ViewFrame } from 'ecs-flare/internal';
import type { RendererPlugin } from '../renderer.js';
import { WatchedState } from '../sharing/watched-state.js';

/**
 * A plugin that makes no GL call for a view with no light, and so leaves the game's state as it is then. It also follows
 * the game's calls on the context in place of asking for the viewport, which waits in Safari.
 */
export const fewerCalls = (): RendererPlugin => ({
  name: 'fewer-calls',
  install(renderer): void {
    const { measure, draw } = renderer;
    new WatchedState(renderer);
    const lit = new WeakSet<ViewFrame>();
    renderer.measure = (frame): void => {
      // One more pass darkens the results of the last lights.
      if (frame.passCount ? lit.add(frame) : lit.delete(frame)) measure(frame);
    };
    renderer.draw = (frame): void => {
      if (frame.passCount) draw(frame);
    };
  },
});
