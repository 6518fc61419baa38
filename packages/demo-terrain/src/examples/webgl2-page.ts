import { frameExample } from './frame.js';

if (frameExample('Plain WebGL2. See docs/webgl2.md.')) await import('./webgl2.js');
