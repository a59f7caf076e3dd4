import { doubt } from '../../../model/doubt.js';

export const MAY_BE_PASSED = doubt(
  'may-be-passed',
  0.6,
  'the value may be passed when the chart is installed',
);
