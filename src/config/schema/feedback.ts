import { day, described, fraction, listOf, oneOf, optional, section, text, texts } from './values.js';

const verdict = section({
  source: described('The id of one end of the link.', text),
  target: described('The id of the other end.', text),
  verdict: described(
    'A confirmed link is certain; a rejected one is dropped.',
    oneOf('confirmed', 'rejected'),
  ),
  rule: optional('The stitching rule that proposed the link.', text),
  score: optional('Its score when the verdict was given.', fraction),
  signals: optional('The signals behind that score.', texts),
  date: optional('When it was given. Without one, it does not decay.', day),
});

/** `feedback.yaml`. */
export const feedbackSchema = section({
  feedback: optional("People's verdicts on inferred links.", listOf(verdict)),
});
