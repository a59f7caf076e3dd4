import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** Writes the declarations of the library's entry point, and of only those files that they refer to. */
export function writeTypes(outdir) {
  const sources = new Set(['index.ts']);
  for (const source of sources) {
    const fileName = join('src', source);
    const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(fileName, 'utf8'), { fileName });
    const [problem] = diagnostics;
    if (problem) throw new Error(`${fileName}: ${ts.flattenDiagnosticMessageText(problem.messageText, ' ')}`);
    for (const { fileName: specifier } of ts.preProcessFile(outputText).importedFiles) {
      if (!specifier.startsWith('.'))
        throw new Error(`${fileName} shows users ${specifier}, which they lack.`);
      sources.add(join(dirname(source), specifier.replace(/\.js$/, '.ts')));
    }
    const target = join(outdir, source.replace(/\.ts$/, '.d.ts'));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, outputText);
  }
}
