import { doubt } from '../../../model/doubt.js';

/** A true loss from the file that it seems to overlay is still certain in that file's own set. */
export const MAY_STAND_ALONE = doubt('may-stand-alone', 0.6, 'the Compose file may be run alone');
