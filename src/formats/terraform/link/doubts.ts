import { doubt } from '../../../model/doubt.js';

/** The key matches only where its unknown parts are allowed to be anything, or it only spells the folder. */
export const GUESSED_STATE = doubt('guessed-state', 0.85, 'the root behind the state is a guess');
