import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { byId } from '../app/page.js';
import { frameExample } from './frame.js';
import { App } from './react.js';

if (frameExample('React Three Fiber. See docs/react.md.')) {
  createRoot(byId('picture')).render(createElement(App));
}
