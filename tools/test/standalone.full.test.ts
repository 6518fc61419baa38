import { testStandalonePages } from './standalone-pages.js';

testStandalonePages(['three', 'babylon']);
