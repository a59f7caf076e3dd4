// Reads and writes `feedback.yaml`.
import type { Feedback } from '../model/config.js';
import { editList, openList, putEntry } from './list-file.js';
import { feedbackSchema } from './schema/feedback.js';
import { validate, type Validated } from './validate.js';
import { workTreeOf } from './work-tree.js';
import type { YamlFile } from './yaml-file.js';

export function readFeedback(file: YamlFile): Validated<Feedback[]> {
  const { value, notices } = validate(file, feedbackSchema);
  return { value: value.feedback ?? [], notices };
}

/**
 * Records a verdict in the work tree of `repo`, in place of an earlier one on the same two ends.
 * Returns the file's path in the repository.
 */
export function recordFeedback(
  repo: string | undefined,
  feedback: Feedback,
): { path: string; replaced: boolean } {
  const { source, target, verdict, rule, score, signals, date } = feedback;
  const root = workTreeOf(repo);
  const file = openList(root, 'feedback');
  const index = readFeedback(file).value.findLastIndex(
    (old) =>
      (old.source === source && old.target === target) || (old.source === target && old.target === source),
  );
  editList(root, file, 'feedback', (list) => {
    putEntry(list, index, { source, target, verdict, rule, score, signals, date }, file.document);
  });
  return { path: file.path, replaced: index !== -1 };
}
