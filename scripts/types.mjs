import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const OPTIONS = { module: ts.ModuleKind.NodeNext };

/** The declarations of one source file, without its imports. */
function declarationsOf(path) {
  const { outputText } = ts.transpileDeclaration(ts.sys.readFile(path), {
    compilerOptions: OPTIONS,
    fileName: path,
  });
  const { statements } = ts.createSourceFile(path, outputText, ts.ScriptTarget.Latest, true);
  return statements.filter((statement) => !ts.isImportDeclaration(statement));
}

/** The functions and classes that the entry point exports by name, and nothing else of their files. */
function exportedValues() {
  return declarationsOf('src/index.ts')
    .filter(({ exportClause }) => exportClause)
    .flatMap(({ exportClause, moduleSpecifier }) => {
      const names = exportClause.elements.map(({ name }) => name.text);
      const path = join('src', moduleSpecifier.text.replace(/\.js$/, '.ts'));
      const found = declarationsOf(path).filter(({ name }) => names.includes(name?.text));
      if (found.length < names.length) {
        throw new Error(`${path} must declare each of ${names.join(', ')} as a function or a class.`);
      }
      return found;
    });
}

/** Writes one file: all of src/api, and the entry point's values. An internal type has no way into it. */
export function writeTypes(outdir) {
  const types = readdirSync('src/api')
    .filter((name) => name !== 'index.ts')
    .sort()
    .flatMap((name) => declarationsOf(join('src/api', name)));
  const texts = [...types, ...exportedValues()].map((statement) => statement.getFullText().trim());
  mkdirSync(outdir, { recursive: true });
  writeFileSync(join(outdir, 'index.d.ts'), `${texts.join('\n')}\n`);
}
