// Reads `.bicep` and `.bicepparam` files.
import type { SourceFile } from '../../../api/index.js';
import { folderOf, resolvePath } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';
import { firstErrorLine, withSyntaxTree } from '../../../syntax/tree-sitter.js';
import { lower, lowerStatement } from './lower.js';
import { respell } from './respell.js';
import { plainText, type Template } from './syntax.js';

export interface Outline extends Facts {
  /** The files that it calls, imports or gives parameters to. */
  uses: string[];
}

/** A file's literals may be secret, so only its outline is stored. */
export const outlineParser: Parser<Outline> = {
  name: 'bicep-outline',
  matches: (path) => /\.bicep(?:param)?$/.test(path),
  parse(file) {
    // By pattern, so that the modules of a file which the grammar cannot read are not taken for roots.
    const sources = file.text.matchAll(
      /^[ \t]*(?:module[ \t]+\w+|using|(?:import\b|\}).*\bfrom)[ \t]+'([^'\n]+)'/gm,
    );
    const uses = [...sources].flatMap(([, source = '']) => localPath(file.path, source) ?? []);
    return { uses, incomplete: readTemplate(file).incomplete };
  },
};

export const templateParser: Parser<Template> = {
  name: 'bicep',
  mayHoldSecrets: true,
  matches: () => false,
  parse: readTemplate,
};

/** Undefined for a module from a registry, or from outside the repository. */
export function localPath(from: string, source: string): string | undefined {
  return source.includes(':') ? undefined : resolvePath(folderOf(from), source);
}

/** The fault may be the grammar's, so a file that it cannot read is a gap and no finding. */
function readTemplate(file: SourceFile): Template {
  const { text, pieces } = respell(file.text);
  return withSyntaxTree('bicep', text, (root): Template => {
    const line = firstErrorLine(root);
    if (line !== undefined) {
      return { declarations: [], incomplete: `the Bicep syntax at line ${line} was not understood` };
    }
    const using = root.namedChildren.find(({ type }) => type === 'using_statement');
    return {
      declarations: root.namedChildren.flatMap((node) => lowerStatement(node, pieces)),
      using: plainText(lower(using?.lastNamedChild, pieces)),
      isOpen: /^(?:extension|extends|provider)[ \t]|^import[ \t]+'/m.test(file.text),
    };
  });
}
