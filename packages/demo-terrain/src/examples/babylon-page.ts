import { frameExample } from './frame.js';

if (frameExample('Babylon.js. See docs/babylon.md.')) await import('./babylon.js');
