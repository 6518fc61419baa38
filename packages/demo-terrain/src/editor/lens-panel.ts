import { createFlare, type FlareDefinition, type LensElement } from 'ecs-flare';
import { type Bounces, type CompiledFlare, type LensData, LensPlan } from 'ecs-flare/internal';
import { element } from '../app/page.js';
import { numberSurfaces } from './lens-import.js';
import { drawSection } from './lens-section.js';
import { svg } from './svg.js';
import { numberBox } from './text-box.js';

/** The cross-section, the f-number and the ghosts of a `lens` element. */
export interface LensPanel {
  root: HTMLElement;
  /** `reach` is the light's distance from the picture's centre, where a corner is 1. */
  show(lens: LensElement, reach: number): void;
}

/** Hears of a new value for one of the element's fields. */
export type OnLensEdit = (field: 'fNumber' | 'ghosts', read: () => unknown, isFinal: boolean) => void;

/** The editor counts surfaces from 1. */
const nameOf = ({ front, back }: Bounces): string => `${front + 1} and ${back + 1}`;

function planOf(lens: LensElement): LensPlan {
  const flare: FlareDefinition = { version: 1, elements: [{ ...lens, enabled: true }] };
  return new LensPlan(((createFlare(flare) as CompiledFlare).lens as LensData).optics);
}

/** Builds the panel. `meaningOf` gives a field's description. */
export function createLensPanel(meaningOf: (field: string) => HTMLElement, onEdit: OnLensEdit): LensPanel {
  const section = svg('svg', { class: 'section', role: 'img', 'aria-label': 'Cross-section' });
  const caption = element('p', { className: 'caption' });
  const typedStop = numberBox('f-stop', 0, (read) => onEdit('fNumber', read, true));
  // The slider counts stops, each of which halves the light.
  const slider = element('input', { type: 'range', min: '-2', max: '12', step: 'any', ariaLabel: 'f-number' });
  const list = element('ol', { className: 'ghosts' });
  let shown: { lens: LensElement; plan: LensPlan; reach: number };
  let chosen: Bounces | undefined;
  let listedFor = '';
  let isSliding = false;

  function setGain({ front, back }: Bounces, read: () => number): void {
    const others = shown.plan.optics.ghosts.filter((ghost) => ghost[0] !== front || ghost[1] !== back);
    onEdit('ghosts', () => [...others, [front, back, read()]].sort((a, b) => a[0] - b[0] || a[1] - b[1]), true);
  }

  function createRow(ghost: Bounces, gain: number): HTMLElement {
    const name = nameOf(ghost);
    const box = element('input', { type: 'checkbox', checked: gain > 0, ariaLabel: `Ghost ${name}` });
    let lastGain = gain || 1;
    const amount = numberBox(`Gain of ${name}`, lastGain, (read) =>
      setGain(ghost, () => {
        const typed = read();
        box.checked = typed > 0;
        lastGain = typed || 1;
        return typed;
      }),
    );
    box.onchange = (): void => setGain(ghost, () => (box.checked ? lastGain : 0));
    const row = element('li', { ariaCurrent: ghost === chosen ? 'true' : null });
    const onclick = (): void => {
      chosen = ghost;
      for (const other of list.children) other.ariaCurrent = other === row ? 'true' : null;
      paint();
    };
    row.append(box, element('button', { type: 'button', className: 'pick', onclick }, `surfaces ${name}`), amount);
    return row;
  }

  /** Those that are drawn come first. A switch does not move its row. */
  function showList(): void {
    const { plan } = shown;
    const gains = new Map(plan.ghosts.map((ghost) => [nameOf(ghost), ghost.gain]));
    const all = [...plan.rank()].sort((a, b) => +gains.has(nameOf(b)) - +gains.has(nameOf(a)));
    chosen = all.find((ghost) => chosen && nameOf(ghost) === nameOf(chosen)) ?? all[0];
    list.replaceChildren(...all.map((ghost) => createRow(ghost, gains.get(nameOf(ghost)) ?? 0)));
  }

  function paint(): void {
    const { plan, reach } = shown;
    const { surfaces, sensorMm, fNumber } = plan.optics;
    const ghost = chosen as Bounces;
    const slope = (reach * sensorMm) / 2 / plan.imageScaleMm;
    const rims = surfaces.map(({ semiDiameterMm }) => semiDiameterMm);
    const lands = drawSection(section, plan.tracer, rims, ghost, slope);
    const angle = ((Math.atan(slope) * 180) / Math.PI).toFixed(0);
    const fate = lands ? `is shown at ${angle}°` : `misses the frame at ${angle}°`;
    caption.textContent = `${plan.focalLengthMm.toFixed(1)} mm, ${plan.ghosts.length} of ${list.children.length} ghosts. That of ${nameOf(ghost)} ${fate}.`;
    if (document.activeElement !== typedStop) typedStop.value = `${fNumber}`;
    if (!isSliding) slider.value = `${2 * Math.log2(fNumber)}`;
  }

  for (const type of ['input', 'change']) {
    slider.addEventListener(type, () => {
      isSliding = type === 'input';
      onEdit('fNumber', () => Number((2 ** (slider.valueAsNumber / 2)).toPrecision(2)), !isSliding);
    });
  }
  const stop = element('label', { className: 'stop' }, 'f-number', slider, typedStop);
  return {
    root: element('div', { className: 'lens' }, section, caption, stop, meaningOf('fNumber'), list),
    show(lens, reach): void {
      try {
        shown = { lens, reach, plan: lens === shown?.lens ? shown.plan : planOf(lens) };
      } catch (error) {
        caption.textContent = `This lens is not traced: ${numberSurfaces((error as Error).message)}.`;
        return;
      }
      const key = JSON.stringify({ ...shown.plan.optics, ghosts: null });
      if (key !== listedFor && !isSliding) {
        listedFor = key;
        showList();
      }
      paint();
    },
  };
}
