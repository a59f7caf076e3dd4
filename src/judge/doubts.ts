import { doubt } from '../model/doubt.js';

/** The same change adds a source that cannot be seen, or the name turns up in another deployment set. */
export const MAY_HAVE_MOVED = doubt('may-have-moved', 0.5, 'the change may only have moved it');
export const MISSPELT = doubt('misspelt', 0.7, 'the name looks like a slip, but may exist elsewhere');
export const BROKEN_FILE = doubt('broken-file', 0.6, 'a file beside it cannot be parsed');
export const ROOT_MOVED = doubt('root-moved', 0.6, 'the root moved, and may have another state');
