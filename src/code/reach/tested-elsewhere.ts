// A value that one file only puts away is needed as much as the files that take it out say.
import { groupBy } from '../../model/collections.js';
import type { Project } from '../../model/project.js';
import type { FoundRead } from '../evaluate/file-usage.js';
import type { TestedSettings } from '../outline/guarded-settings.js';
import { sourceParser } from '../parser.js';
import { traitsOf } from '../traits.js';

/** Gives the files that test a setting. */
type Testers = (name?: string, group?: string) => string[];

/** Gives a function that corrects a read by the tests in `files`. */
export function asTestedIn(project: Project, files: string[]): (read: FoundRead) => FoundRead {
  const [guarding, demanding] = [testersIn(project, files, 'guarded'), testersIn(project, files, 'demanded')];
  return (read) => {
    const { name, need, site, heldAs, heldIn, fallback, eager } = read;
    if (need === 'required' || eager) return read;
    if (guarding(heldAs, heldIn).length > 0) return { ...read, need: 'optional', usedAtOnce: undefined };
    // The tests in its own file have been evaluated, with their conditions.
    const isDemanded = demanding(heldAs, heldIn).some((path) => path !== site.path);
    if (isDemanded && fallback?.state === 'empty') return { ...read, need: 'nullable', fallback: undefined };
    if (isDemanded && need === 'nullable') return { ...read, usedAtOnce: true };
    // Whatever calls the code that uses it may have tested the variable itself.
    return guarding(name).length > 0 ? { ...read, usedAtOnce: undefined } : read;
  };
}

/** A test of `cache.password` says nothing of `db.password`. Where either group is unknown, it may. */
function testersIn(project: Project, files: string[], kind: keyof TestedSettings): Testers {
  const tests = files
    .filter((path) => sourceParser.matches(path))
    .flatMap((path) =>
      (traitsOf(project, path)[kind] ?? []).map((setting) => {
        const [name = '', group] = setting.split('.').toReversed();
        return { path, name, group };
      }),
    );
  const byName = groupBy(tests, ({ name }) => name);
  return (name = '', group) =>
    (byName.get(name) ?? [])
      .filter((test) => test.group === undefined || group === undefined || test.group === group)
      .map(({ path }) => path);
}
