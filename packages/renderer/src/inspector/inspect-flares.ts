import { checkOptions, checkThat, isBoolean, isFunction, reject } from 'ecs-flare/internal';
import type { AdapterWatcher } from '../adapter/adapter.js';
import type { AttachedFlares } from '../adapter/attached-flares.js';
import type { Inspected } from './flare-list.js';
import { Marks } from './marks.js';
import { Panel } from './panel.js';
import { Readings } from './readings.js';

/** Options of `inspectFlares`. */
export interface InspectorOptions {
  /** The element that gets the panel. Default: none, and the panel floats at the top right of the window. */
  container?: HTMLElement;
  /** Whether the marks start switched on. Default true. */
  marks?: boolean;
  /** Hears that the panel has changed a flare. A game that renders on demand renders here; React's `Flares` does so by itself. */
  onChange?: () => void;
}

/** A panel for some flares, and their marks in the picture. */
export interface FlareInspector {
  /** The panel. */
  readonly element: HTMLElement;
  /** The code that the panel's button copies. */
  getCode(): string;
  /** Removes the panel and the marks. What was set stays set. Disposing of the flares does the same. */
  dispose(): void;
}

/** The least and the most time between two readings of the flares, in milliseconds. */
const LEAST_WAIT_MS = 100;
const MOST_WAIT_MS = 500;

/** Between those, readings come more seldom where they would take more than this part of the time, as with thousands of lamps. */
const MOST_TIME_SHARE = 0.05;

/** Keeps a panel and its marks in step with the game, until `signal` aborts. */
function follow(panel: Panel, marks: Marks, signal: AbortSignal, dispose: () => void): void {
  const { readings } = panel;
  const { adapter } = readings;
  let request = 0;
  let readAt = 0;
  let readFrame = adapter.core.clock.frameNumber;

  function tick(): void {
    const start = performance.now();
    request = requestAnimationFrame(tick);
    if (start >= readAt) {
      const { frameNumber } = adapter.core.clock;
      if (marks.isOn || panel.isOpen) readings.fetchVisibility(frameNumber !== readFrame);
      readFrame = frameNumber;
      panel.refresh();
      const wait = (performance.now() - start) / MOST_TIME_SHARE;
      readAt = start + Math.min(Math.max(wait, LEAST_WAIT_MS), MOST_WAIT_MS);
    }
    marks.draw();
  }

  const watcher: AdapterWatcher = {
    // Once the game's render has returned. From `tick` alone the marks would trail a game whose callback comes after it.
    onUpdate: () => queueMicrotask(() => signal.aborted || marks.draw()),
    onDispose: dispose,
  };
  adapter.watchers = [...adapter.watchers, watcher];
  signal.addEventListener('abort', () => {
    cancelAnimationFrame(request);
    adapter.watchers = adapter.watchers.filter((other) => other !== watcher);
  });
  panel.refresh();
  request = requestAnimationFrame(tick);
}

/**
 * Opens a panel for what `attachFlares` or `useFlares` returns, and marks each lamp and sun in the picture with its visibility
 * and its reason. It needs the package `lil-gui`.
 */
export function inspectFlares(
  flares: AttachedFlares<unknown, unknown, unknown>,
  options: InspectorOptions = {},
): FlareInspector {
  const adapter = flares as Inspected;
  if (!adapter?.watchers) reject('flares', flares, 'what attachFlares or useFlares returns');
  checkOptions('inspectFlares', options, {
    container: checkThat('an element of the page', (element: HTMLElement) => element?.append),
    marks: isBoolean,
    onChange: isFunction,
  });
  const ending = new AbortController();
  const { signal } = ending;
  const dispose = (): void => ending.abort();
  const onChange = (): void => {
    adapter.requestFrame?.();
    options.onChange?.();
  };
  const readings = new Readings(adapter);
  const marks = new Marks(readings, signal);
  marks.isOn = options.marks ?? true;
  const panel = new Panel({ readings, marks, container: options.container, onChange, signal });
  // React's StrictMode runs an effect again with flares that have gone since.
  if (adapter.isAttached) follow(panel, marks, signal, dispose);
  else dispose();
  return { element: panel.gui.domElement, getCode: () => panel.getCode(), dispose };
}
