import { doubt } from '../../../model/doubt.js';

export const UNREAD_MANIFEST = doubt('unread-manifest', 0.6, 'an unread manifest may define it');
