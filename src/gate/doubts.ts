import { doubt } from '../model/doubt.js';

/** An image is tied to its code by name alone, and the new read is a call that only looks like one. Either alone would block. */
export const TWO_GUESSES = doubt('two-guesses', 0.7, 'it rests on more than one guess');
