// Values files that lie in no chart, such as those of a GitOps folder or a helmfile.
import { wordsOf } from '../../../conventions/words.js';
import { maxBy } from '../../../model/collections.js';
import { entriesOf } from '../../../model/document.js';
import { ancestorsOf, childOf, fileNameOf, folderOf } from '../../../model/paths.js';
import { defineQuery, type Project } from '../../../model/project.js';
import { chartParser } from '../parse/chart.js';
import { VALUES_FILE, valuesParser } from '../parse/values.js';
import { isCommonFile, isPlainWord, isValuesFolder } from './values-files.js';

/** The share of a file's top-level keys that a chart must know, for the file to be meant for it. */
const MIN_OVERLAP = 0.5;

export const strayValuesFiles = defineQuery('helm-stray-values', (project): string[] => {
  const charts = new Set(project.filesOf(chartParser).map(folderOf));
  const holdsValues = (path: string): boolean =>
    VALUES_FILE.test(fileNameOf(path)) || (isCommonFile(path) && isValuesFolder(folderOf(path)));
  return project
    .filesUnder('')
    .filter((path) => holdsValues(path) && !ancestorsOf(path).some((folder) => charts.has(folder)));
});

const topKeys = defineQuery('helm-top-keys', (project, path: string): string[] =>
  entriesOf(project.facts(valuesParser, path)?.values)
    .map(([key]) => key)
    // These only hold anchors.
    .filter((key) => !/^[._]|^x-/.test(key)),
);

/**
 * The one chart that a file is for. All charts share keys such as `image`, so neither the file's name nor
 * its folder's may hint at anything else.
 */
export function chartFor(project: Project, path: string, charts: string[]): string | undefined {
  const words = [fileNameOf(folderOf(path)), fileNameOf(path)].flatMap(wordsOf);
  const telling = words.filter((word) => !isPlainWord(word));
  const isHinted = (own: string[]): boolean => {
    const isNamedInFile = own.length > 0 && own.every((word) => wordsOf(fileNameOf(path)).includes(word));
    return isNamedInFile || telling.every((word) => own.includes(word));
  };
  const named = charts.filter((folder) => {
    const { name } = project.facts(chartParser, childOf(folder, 'Chart.yaml')) ?? {};
    return [fileNameOf(folder), name ?? fileNameOf(folder)].map(wordsOf).some(isHinted);
  });

  if (named.length === 0) return undefined;
  const keys = project.ask(topKeys, path);
  const scored = named.map((folder) => {
    const known = project.ask(topKeys, childOf(folder, 'values.yaml'));
    return { folder, overlap: keys.filter((key) => known.includes(key)).length / Math.max(keys.length, 1) };
  });
  const best = maxBy(scored, ({ overlap }) => overlap);
  if (!best || best.overlap < MIN_OVERLAP) return undefined;
  return scored.filter(({ overlap }) => overlap === best.overlap).length === 1 ? best.folder : undefined;
}
