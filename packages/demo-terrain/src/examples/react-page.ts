import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { byId, element } from '../app/page.js';
import { frameExample } from './frame.js';
import { App } from './react.js';

if (frameExample('React Three Fiber. The code is in docs/react.md.')) {
  const box = element('div', { className: 'full' });
  byId('canvas').replaceWith(box);
  createRoot(box).render(createElement(App));
}
