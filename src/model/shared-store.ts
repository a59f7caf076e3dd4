import { UsageError } from './errors.js';

/** The name is fixed, so that no config can send another secret to a server, or this one elsewhere. */
export const STORE_URL_VARIABLE = 'STITCHGATE_STORE_URL';

export const REPO_NAME = /^[\w.-]{1,100}$/;

/** The store cannot be used. The message holds no part of its URL. */
export class StoreError extends UsageError {}
