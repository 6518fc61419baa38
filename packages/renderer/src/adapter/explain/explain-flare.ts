// Says why an object's flare does or does not show. It loads with the first `explain`.
import type { EntityId } from 'bitecs';
import type { FlareView } from 'ecs-flare';
import type { SharedDevice } from '../../planning/device.js';
import { createLightState } from '../light-state.js';
import type { Placement } from '../options.js';
import { isShown } from '../scene-reader.js';
import type { SceneSync } from '../scene-sync.js';
import { explainLight } from './explain-light.js';
import { type Explanation, type Finding, REASONS } from './explanation.js';

/** What is asked of an adapter. */
interface Explained<Node extends object> {
  readonly enabled: boolean;
  readonly isAttached: boolean;
  readonly placement: Placement;
  readonly sync: Pick<SceneSync<Node, unknown>, 'core' | 'shared' | 'lights' | 'reader'>;
}

/** The longest wait for the GPU's answer, in milliseconds. */
const PATIENCE_MS = 5000;

/** Waits until the GPU has told how much showed of each light in the view's last measurement, or in a later one. */
async function awaitVisibility(shared: SharedDevice, { frame }: FlareView): Promise<void> {
  const wanted = frame.number;
  const givesUpAt = performance.now() + PATIENCE_MS;
  frame.visibility ??= { frame: -1, bytes: new Uint8Array() };
  while (frame.visibility.frame < wanted && shared.isLive && performance.now() < givesUpAt) {
    shared.borrow(() => shared.device.copyVisibility(frame));
    await new Promise((resolve) => setTimeout(resolve, 4));
  }
}

/** Why an object that is in a rendered scene has no light. */
function explainNoLight<Node extends object>({ sync }: Explained<Node>, object: Node): Finding {
  const { reader, lights } = sync;
  const options = lights.optionsOf(object) ?? reader.ownFlare?.(object) ?? {};
  const state = createLightState();
  const isModel = reader.mayHaveLamps(object, options);
  const isOn = isModel || reader.readLight(object, state, options);
  if (state.isWaiting || (isModel && lights.isWaiting))
    return [
      'loading',
      'is still being searched for its lights. Await flares.prepare(), or render until needsFrame() is false.',
    ];
  if (state.advice) return ['no-sun', `has no flare: ${state.advice}`];
  if (reader.roots.includes(object) && !isOn)
    return ['no-sun', 'has no panorama to find a sun in. Give it a background or an environment.'];
  if (state.type === 'directional' && !isOn) return ['dark', 'has a sun that has set. Raise it over the horizon.'];
  if (!isOn)
    return [
      'disabled',
      "is turned off, or lies outside the camera's near and far planes, as the engine's own flare would be.",
    ];
  if (isModel && lights.wasShown(object))
    return [
      'dark',
      'has no lamp that is shown and lit. Give a material an emissive colour, or show the part that has one.',
    ];
  return ['not-rendered', 'has not been rendered since it got its flare. Render a frame.'];
}

/** What keeps an object from flaring before any of its lights is looked at; null if nothing does. */
function explainSetUp<Node extends object>(adapter: Explained<Node>, object: Node, view?: FlareView): Finding | null {
  const { reader, lights, core } = adapter.sync;
  if (!adapter.isAttached)
    return ['disabled', 'has no flare, because the flares were disposed of. Call attachFlares again.'];
  if (!lights.optionsOf(object) && !reader.ownFlare?.(object) && !lights.lightsOf(object).length)
    return ['no-flare', 'has no flare of its own. Call addFlare on it, or ask about the model that it is a part of.'];
  if (!adapter.enabled) return ['disabled', 'has no flare while flares.enabled is false. Set it to true.'];
  if (!core.settings.intensity) return ['disabled', 'has no flare while flares.intensity is 0. Raise it.'];
  if (!isShown(reader, object)) {
    let top = object;
    while (reader.isSwitchedOn(top) && reader.parentOf(top)) top = reader.parentOf(top) as Node;
    const what = top === object ? 'it' : `"${reader.nameOf(top)}", which holds it,`;
    const cause = reader.isSwitchedOn(top) ? 'has not been added to the scene. Add it.' : 'is hidden. Show it.';
    return ['not-in-scene', `is not rendered, because ${what} ${cause}`];
  }
  if (view) return null;
  const mend =
    adapter.placement === 'manual'
      ? 'Call flares.draw(), or add a pass.'
      : 'Render to the screen with a chosen camera, or call flares.draw().';
  return ['not-rendered', `has no flare, because no picture of this camera has had flares. ${mend}`];
}

/** Explains an object's flare at once, from the visibility that the GPU has told so far. */
export function explainAsKnown<Node extends object>(
  adapter: Explained<Node>,
  object: Node,
  view: FlareView | undefined,
  findOccluders: () => Node[],
): Explanation<Node> {
  const { reader, lights, core } = adapter.sync;
  const name = `"${reader.nameOf(object)}"`;
  const setUp = explainSetUp(adapter, object, view);
  if (setUp || !view) return { reason: (setUp as Finding)[0], message: `${name} ${setUp?.[1]}`, occluders: [] };
  const occluders = findOccluders();
  const hiders = occluders
    .slice(0, 3)
    .map((node) => `"${reader.nameOf(node)}"`)
    .join(', ');
  const findings = lights.lightsOf(object).map(({ entity }) => explainLight(core, view, entity, hiders));
  const [best = explainNoLight(adapter, object)] = [...findings].sort(
    (a, b) => REASONS.indexOf(b[0]) - REASONS.indexOf(a[0]),
  );
  const shown = findings.filter(([reason]) => reason === 'shown').length;
  const subject = findings.length > 1 ? `${name} has ${findings.length} lamps, of which ${shown} flare. One` : name;
  return { reason: best[0], message: `${subject} ${best[1]}`, occluders };
}

/** The work of `explain`, for the view of the camera that it was asked about. */
export async function explainFlare<Node extends object>(
  adapter: Explained<Node>,
  object: Node,
  view: FlareView | undefined,
  findOccluders: () => Node[],
): Promise<Explanation<Node>> {
  const { lights, core, shared } = adapter.sync;
  const needsGpu = ({ entity }: { entity: EntityId }): boolean =>
    !!view?.selection.bySlot[core.lights.get(entity).slot]?.gpuMethods;
  if (view && lights.lightsOf(object).some(needsGpu)) await awaitVisibility(shared, view);
  return explainAsKnown(adapter, object, view, findOccluders);
}
