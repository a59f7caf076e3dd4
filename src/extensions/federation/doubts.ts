import { doubt } from '../../model/doubt.js';

export const PARTIAL_ADDRESS = doubt('partial-address', 0.85, 'part of the address is not known');
export const COMPUTED_IMAGE = doubt('computed-image', 0.7, 'its image is chosen on deploying');
export const UNSEEN_MAPPING = doubt('unseen-mapping', 0.7, 'what passes the output on is unseen');
/** A whole object that goes may be moving, and a state outlives its root. */
export const MAY_LIVE_ON = doubt('may-live-on', 0.7, 'it may live on outside this repository');
/** Several fit the address, or the one that fits may be only for its own repository. */
export const RIVAL_TARGET = doubt('rival-target', 0.6, 'the reference may mean something else');
export const FROM_SNAPSHOT = doubt('from-snapshot', 1, 'a snapshot is unsure, and gives no reason');
