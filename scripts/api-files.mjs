// The committed files that follow from the public declarations.
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const API_REPORT = '__tests__/released/api-report.txt';
const REPORT_SCHEMA = 'schema/report.json';

/** Gives each path with its text. Throws where the declarations name a type that they do not hold. */
export async function apiFiles(typesFolder) {
  const entry = join(typesFolder, 'index.d.ts');
  const program = ts.createProgram([entry], { strict: true, lib: ['lib.es2022.d.ts'], types: [] });
  const source = program.getSourceFile(entry);
  const faults = program.getSemanticDiagnostics(source);
  if (faults.length > 0) {
    const messages = faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
    throw new Error(`The public API may mention only types of src/api. ${messages.join(' ')}`);
  }
  const schema = JSON.stringify(reportSchema(program.getTypeChecker(), source), null, 2);
  const signatures = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  return [
    [API_REPORT, `// Written by scripts/api.mjs.\n${signatures.printFile(source)}`],
    [REPORT_SCHEMA, await format(schema, { ...(await resolveConfig(REPORT_SCHEMA)), parser: 'json' })],
  ];
}

/** No object is closed, so a report of a later release fits it too. A field tagged `@open` takes any string. */
function reportSchema(checker, source) {
  const definitions = {};

  const schemaOf = (type) => {
    if (type.flags & ts.TypeFlags.String) return { type: 'string' };
    if (type.flags & ts.TypeFlags.Number) return { type: 'number' };
    if (type.flags & ts.TypeFlags.Boolean) return { type: 'boolean' };
    if (type.isLiteral()) return { const: type.value };
    if (type.isUnion() && type.types.every((member) => member.isLiteral())) {
      return { enum: type.types.map(({ value }) => value).sort() };
    }
    if (checker.isArrayType(type)) {
      return { type: 'array', items: schemaOf(checker.getTypeArguments(type)[0]) };
    }
    if (type.isClassOrInterface()) {
      definitions[type.symbol.name] ??= objectOf(type);
      return { $ref: `#/definitions/${type.symbol.name}` };
    }
    if (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) return objectOf(type);
    throw new Error(`The report's schema cannot express ${checker.typeToString(type)}.`);
  };

  const fieldOf = (field) => {
    const schema = schemaOf(checker.getNonNullableType(checker.getTypeOfSymbol(field)));
    const open = field.getJsDocTags().find(({ name }) => name === 'open');
    const words = [field.getDocumentationComment(checker), open?.text].map(ts.displayPartsToString);
    return {
      description: words.join(' ').trim() || undefined,
      ...(open ? { type: 'string', examples: schema.enum } : schema),
    };
  };

  const objectOf = (type) => {
    const fields = type.getProperties();
    return {
      type: 'object',
      required: fields.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)).map(({ name }) => name),
      properties: Object.fromEntries(fields.map((field) => [field.name, fieldOf(field)])),
    };
  };

  const report = checker.getTypeAtLocation(source.statements.find(({ name }) => name?.text === 'Report'));
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Stitchgate report',
    ...objectOf(report),
    definitions,
  };
}
