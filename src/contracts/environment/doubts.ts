import { doubt } from '../../model/doubt.js';

export const OTHERS_DO_WITHOUT = doubt(
  'others-do-without',
  0.6,
  'another deployment already runs this read without the variable',
);
export const FED_UNSEEN = doubt('fed-unseen', 0.6, 'it already ran without variables that it needs');
export const SHARED_BUNDLE = doubt('shared-bundle', 0.6, "the read may be another handler's");
/** An input with a default, such as `extra_env = {}`, is taken not to hold the variable. */
export const SPARE_SOURCE = doubt('spare-source', 0.8, 'an optional source may hold the variable');
/** Nothing else could run the code near it, or that code reads several more of its variables. */
export const NEARBY_CODE = doubt('nearby-code', 0.85, 'it is taken to run the code near it');
export const ONE_VARIABLE = doubt('one-variable', 0.6, 'only this variable ties it to the code');
export const NOT_PRODUCTION = doubt(
  'not-production',
  0.6,
  'it is a test or a tool, or runs only under a profile',
);
