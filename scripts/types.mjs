import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const OPTIONS = {
  module: ts.ModuleKind.NodeNext,
  declaration: true,
  emitDeclarationOnly: true,
  noCheck: true,
  stripInternal: true,
  types: [],
};

/** Writes the declarations of the library's entry point, and of only those files that they refer to. */
export function writeTypes(outdir) {
  const program = ts.createProgram(['src/index.ts'], OPTIONS);
  const sources = new Set(['index.ts']);
  for (const source of sources) {
    program.emit(program.getSourceFile(join('src', source)), (_, text) => {
      for (const { fileName: specifier } of ts.preProcessFile(text).importedFiles) {
        if (!specifier.startsWith('.')) {
          throw new Error(`${source} shows users ${specifier}, which they lack.`);
        }
        sources.add(join(dirname(source), specifier.replace(/\.js$/, '.ts')));
      }
      const target = join(outdir, source.replace(/\.ts$/, '.d.ts'));
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
    });
  }
}
