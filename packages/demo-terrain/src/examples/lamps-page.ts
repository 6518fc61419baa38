import { frameExample } from './frame.js';

if (frameExample('One call for each car, and one for all street lamps. See docs/light-sources.md.', false))
  await import('./lamps.js');
