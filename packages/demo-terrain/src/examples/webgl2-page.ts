import { frameExample } from './frame.js';

if (frameExample('Plain WebGL2. The code is in docs/webgl2.md.')) await import('./webgl2.js');
