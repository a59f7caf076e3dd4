import { ancestorsOf, childOf, folderOf, resolvePath } from '../../../model/paths.js';
import { anywhereInProject } from '../../imports/packages.js';
import { isFile, type Resolver } from '../../imports/resolver.js';

export const rubyResolver: Resolver = {
  // Rails and Zeitwerk load classes by name.
  isComplete: false,
  resolve(project, from, fact) {
    const folder = folderOf(from);
    const roots = fact.specifier.startsWith('./')
      ? [folder]
      : ancestorsOf(folder).map((above) => childOf(above, 'lib'));
    const candidates = roots.flatMap(
      (root) => resolvePath(root, `${fact.specifier.replace(/\.rb$/, '')}.rb`) ?? [],
    );
    return [{ ...fact, files: candidates.filter((path) => isFile(project, path)).slice(0, 1) }];
  },
  neighbours: anywhereInProject(/(^|\/)Gemfile$/),
};
