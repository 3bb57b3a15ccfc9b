// Lets this process import TypeScript as a bundler would. Plain JavaScript, because nothing is there yet to compile it.
import { register } from 'node:module';

register('./hooks.js', import.meta.url);
