import { createFlare, type FlareDefinition, type LensElement } from 'ecs-flare';
import { type CompiledFlare, type LensData, LensPlan } from 'ecs-flare/internal';
import { element } from '../app/page.js';
import { createGhostList, type GhostList, nameOf, withGain } from './ghost-list.js';
import { drawSection } from './lens-section.js';
import { numberSurfaces } from './messages.js';
import { createNumberField } from './number-field.js';
import type { OnValue } from './point-list.js';
import { sliderRangeOf } from './slider-ranges.js';
import type { UntickedGains } from './storage/records.js';
import { svg } from './svg.js';
import { numberBox } from './text-box.js';

/** The cross-section, the f-number and the ghosts of a `lens` element. */
export interface LensPanel {
  root: HTMLElement;
  /**
   * Call it after each edit, since the next starts from `lens`. `reach` is the light's distance from the picture's centre,
   * where a corner is 1.
   */
  show(lens: LensElement, reach: number): void;
}

/** The fields of a lens that decide its rays, with their defaults. */
export function opticsOf(lens: LensElement): LensData['optics'] {
  const flare: FlareDefinition = { version: 1, elements: [{ ...lens, enabled: true }] };
  return ((createFlare(flare) as CompiledFlare).lens as LensData).optics;
}

/** Builds the panel. `meaningOf` gives a field's description, and `onLens` hears of the edited element. */
export function createLensPanel(
  meaningOf: (field: string) => HTMLElement,
  untickedGains: UntickedGains,
  onLens: OnValue,
): LensPanel {
  const section = svg('svg', { class: 'section', role: 'img', 'aria-label': 'Cross-section' });
  const caption = element('p', { className: 'caption' });
  const list = element('ol', { className: 'ghosts' });
  let lens: LensElement;
  let reach = 0;
  let traced: { plan: LensPlan; ghosts: GhostList } | undefined;

  const setField = (key: 'fNumber' | 'keep', read: () => unknown, isFinal: boolean): void =>
    onLens(() => ({ ...lens, [key]: read() }), isFinal);
  const keep = createNumberField('keep', 0, sliderRangeOf('keep', 0, Infinity, true), (read, isFinal) =>
    setField('keep', read, isFinal),
  );
  const typedStop = numberBox('f-stop', 0, (read) => setField('fNumber', read, true));
  // The slider counts stops, each of which halves the light.
  const slider = element('input', { type: 'range', min: '-2', max: '12', step: 'any', ariaLabel: 'f-number' });
  const readSlider = (): number => Number((2 ** (slider.valueAsNumber / 2)).toPrecision(2));
  for (const type of ['input', 'change'])
    slider.addEventListener(type, () => setField('fNumber', readSlider, type === 'change'));

  function createGhosts(plan: LensPlan): GhostList {
    const ghosts = createGhostList(plan, untickedGains, {
      setGain: (ghost, read) => onLens(() => ({ ...lens, ...withGain(traced?.plan ?? plan, ghost, read()) }), true),
      choose: paint,
    });
    list.replaceChildren(...ghosts.rows);
    return ghosts;
  }

  function showLens(): void {
    const optics = opticsOf(lens);
    keep.show(optics.keep);
    typedStop.value = `${optics.fNumber}`;
    if (readSlider() !== optics.fNumber) slider.value = `${2 * Math.log2(optics.fNumber)}`;
    try {
      const plan = new LensPlan(optics);
      traced = { plan, ghosts: traced?.ghosts ?? createGhosts(plan) };
      traced.ghosts.show(plan);
    } catch (error) {
      caption.textContent = `This lens is not traced: ${numberSurfaces((error as Error).message)}.`;
    }
  }

  function paint(): void {
    if (!traced) return;
    const { plan, ghosts } = traced;
    const { surfaces, sensorMm } = plan.optics;
    const slope = (reach * sensorMm) / 2 / plan.imageScaleMm;
    const rims = surfaces.map(({ semiDiameterMm }) => semiDiameterMm);
    const lands = drawSection(section, plan.tracer, rims, ghosts.chosen, slope);
    const angle = ((Math.atan(slope) * 180) / Math.PI).toFixed(0);
    const fate = lands ? `is shown at ${angle}°` : `misses the frame at ${angle}°`;
    caption.textContent = `${plan.focalLengthMm.toFixed(1)} mm, ${plan.ghosts.length} of ${ghosts.rows.length} ghosts. That of ${nameOf(ghosts.chosen)} ${fate}.`;
  }

  const stop = element('label', { className: 'stop' }, 'f-number', slider, typedStop);
  const parts = [section, caption, stop, meaningOf('fNumber'), list, keep.root, meaningOf('keep')];
  return {
    root: element('div', { className: 'lens' }, ...parts),
    show(nextLens, nextReach): void {
      const isEdited = nextLens !== lens;
      [lens, reach] = [nextLens, nextReach];
      if (isEdited) showLens();
      paint();
    },
  };
}
