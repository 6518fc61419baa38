import { byId, element } from '../app/page.js';
import { frameExample } from './frame.js';

if (frameExample("three's Sky and Water at an exposure of 0.1. See docs/post-processing.md. ", false)) {
  const { settings } = await import('./post-processing.js');
  const box = element('input', { type: 'checkbox', checked: true });
  box.addEventListener('change', () => Object.assign(settings, { hasEffects: box.checked }));
  byId('note').append(element('label', {}, box, ' Bloom and depth of field'));
}
