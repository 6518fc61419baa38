import { frameExample } from './frame.js';

if (frameExample('Babylon.js. The code is in docs/babylon.md.')) await import('./babylon.js');
