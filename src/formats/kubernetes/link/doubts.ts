import { doubt } from '../../../model/doubt.js';

export const UNREAD_MANIFEST = doubt('unread-manifest', 0.6, 'an unread manifest may define it');
/** `{{ if .Values.alarm }}` guards a key that a pod always requires, and `alarm` is empty in every values file. */
export const SET_ON_INSTALL = doubt('set-on-install', 0.8, 'a value passed at install time would add it');
