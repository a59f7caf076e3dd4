import * as z from 'zod/mini';
import { day, described, flag, listOf, optional, section, someTexts, text } from './values.js';

const patterns = z.union([text, someTexts], 'Write a pattern such as "env:*_ID", or a list of patterns.');

// Notices put the id in a command line, so it holds nothing that a shell would act on.
const ID = 'Use only letters, digits, dots, dashes and underscores.';
const id = z.union([z.string().check(z.regex(/^[\w.-]+$/, ID)), z.number()], ID);

const suppression = section({
  id: optional('A name to remove it by.', id),
  source_pattern: described('Matches the id of one end of a link or a finding.', patterns),
  target_pattern: described('Matches the id of the other end.', patterns),
  reason: described('Why it is safe to silence.', text),
  rule: optional("Narrows it to a finding's rule id or a stitching rule's name.", text),
  expires: optional('The last day on which it applies, in UTC.', day),
  enabled: optional('False keeps the entry without applying it.', flag),
});

/** `suppressions.yaml`. */
export const suppressionsSchema = section({
  suppressions: optional('The findings and inferred links to silence.', listOf(suppression)),
});

export type StoredSuppression = z.infer<typeof suppression>;
