// The keys that say what blocks.
import * as z from 'zod/mini';
import { described, fraction, listOf, oneOf, optional, section, someTexts } from './values.js';

const threshold = optional('A new error below this confidence is only a warning.', fraction);

const rule = section({
  level: optional("The level of this rule's findings.", oneOf('error', 'warning', 'note', 'off')),
  min_confidence: threshold,
});

const gate = section({
  min_confidence: threshold,
  fail_on: optional('The lowest level that blocks.', oneOf('error', 'warning', 'never')),
  unchecked: optional('Whether a change that was not fully checked blocks.', oneOf('report', 'fail')),
  rules: optional(
    'Settings by rule id.',
    z.record(z.string(), rule, 'Write a map from rule ids to settings.'),
  ),
  doubts: optional(
    'Doubts that lower no confidence, by code.',
    z.record(z.string(), oneOf('off'), 'Write a map from codes to `off`.'),
  ),
});

const override = section({
  paths: described('Globs of the consuming files that these thresholds apply to.', someTexts),
  gate: optional('What blocks there.', section({ min_confidence: threshold })),
  stitching: optional(
    'What is linked there.',
    section({ min_confidence: optional('A match of names below this is no link.', fraction) }),
  ),
});

export const gateKeys = {
  gate: optional('What blocks a change.', gate),
  overrides: optional('Thresholds for part of the repository. The last match wins.', listOf(override)),
};
