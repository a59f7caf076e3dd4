// The parsers of the files that define dbt's nodes. Only a project's settings tell which file is which.
import type { SourceFile } from '../../../api/index.js';
import { digest } from '../../../model/digest.js';
import { extensionOf, fileNameOf } from '../../../model/paths.js';
import type { Parser } from '../../../model/project.js';
import type { Dialect } from '../../../syntax/sql/parse.js';
import { lineOf, withSyntaxTree } from '../../../syntax/tree-sitter.js';
import { callsIn } from './calls.js';
import { columnsOf } from './columns.js';
import { noCalls, type Definition, type Definitions, type Kind } from './facts.js';
import { isDefinition } from './jinja/run.js';
import { digestOfJinja, parseTemplate, type Statement } from './jinja/template.js';

const SQL_NOT_PARSED = 'its SQL could not be parsed, so its columns are not checked';

/** A node that is named by its file, and of which nothing else is known. */
export function bareDefinition(kind: Kind, path: string, text = ''): Definition {
  const name = fileNameOf(path).slice(0, -extensionOf(path).length);
  const contents = digest(text.trim().replace(/\s+/g, ' '));
  return { kind, name, site: { path, line: 1 }, digest: contents, settings: {}, ...noCalls() };
}

export function sqlParser(kind: Kind, dialect?: Dialect): Parser<Definitions> {
  return {
    name: `dbt-${kind}-${dialect ?? 'sql'}`,
    matches: () => false,
    parse: (file) => parseSql(file, kind, dialect),
  };
}

function parseSql({ path, text }: SourceFile, kind: Kind, dialect?: Dialect): Definitions {
  const template = parseTemplate(text);
  const define = (body: Statement[], own: Partial<Definition>): Definition => {
    const definition = { ...bareDefinition(kind, path, text), ...callsIn(body, path), ...own };
    return definition.kind === 'macro' ? definition : { ...definition, columns: columnsOf(body, dialect) };
  };
  const blocks = template.flatMap((block) => {
    if (block.is !== 'block' || !(block.tag === 'snapshot' || isDefinition(block.tag))) return [];
    const { tag, name, line, body } = block;
    return [
      define(body, {
        kind: tag === 'snapshot' ? tag : 'macro',
        name: tag.endsWith('test') ? `test_${name}` : name,
        site: { path, line },
        digest: digestOfJinja(body),
      }),
    ];
  });
  const isOneNode = kind === 'model' || (kind !== 'macro' && blocks.length === 0);
  const definitions = isOneNode ? [define(template, {})] : blocks;
  const isUnparsed = definitions.some((definition) => definition.kind !== 'macro' && !definition.columns);
  return isUnparsed ? { definitions, incomplete: SQL_NOT_PARSED } : { definitions };
}

/** dbt itself reads a Python model's calls without running it, so their arguments are literals, as in Jinja. */
export const pythonModelParser: Parser<Definitions> = {
  name: 'dbt-python-model',
  matches: () => false,
  parse({ path, text }) {
    const calls = withSyntaxTree('python', text, (root) =>
      root
        .descendantsOfType('call')
        .filter((call) => /^dbt\.(ref|source|config)$/.test(call.childForFieldName('function')?.text ?? ''))
        .map((call) => ({ line: lineOf(call), code: call.text.slice('dbt.'.length).replace(/#.*/g, '') })),
    );
    const body = calls.flatMap(({ line, code }) => parseTemplate(`${'\n'.repeat(line - 1)}{{ ${code} }}`));
    return { definitions: [{ ...bareDefinition('model', path, text), ...callsIn(body, path) }] };
  },
};

export const seedParser: Parser<Definitions> = {
  name: 'dbt-seed',
  matches: () => false,
  parse({ path, text }) {
    const names = (text.split('\n', 1)[0] ?? '')
      .split(',')
      .map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
    const plain = names.filter((name) => /^\w+$/.test(name));
    // Anything else hints at another delimiter, or at a name that the warehouse will change.
    const isOpen = plain.length < names.length;
    const output = {
      columns: plain.map((name) => ({ name: name.toLowerCase(), line: 1 })),
      stars: [],
      isOpen,
    };
    return {
      definitions: [
        { ...bareDefinition('seed', path), digest: digest(text), columns: { tables: [], output, needs: [] } },
      ],
    };
  },
};
