import { testStandalonePages } from './standalone-pages.js';

testStandalonePages(['three-webgpu', 'babylon-webgpu']);
