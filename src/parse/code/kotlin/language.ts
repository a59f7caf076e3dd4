import type { Node } from '../../syntax/tree-sitter.js';
import { JVM_HINT, jvmIdioms, jvmImportsOf } from '../java/language.js';
import type { Declared, Language } from '../language.js';
import { childOfType, declaresName, textAt } from '../lower/index.js';
import { syntax } from './syntax.js';

function declares(node: Node): Declared | undefined {
  const variable = childOfType(node, 'variable_declaration');
  return variable ? { names: [textAt(variable, 0)] } : declaresName(node);
}

export const kotlin: Language = {
  name: 'kotlin',
  grammars: { '.kt': 'kotlin' },
  hint: JVM_HINT,

  syntax,
  sharesNames: true,
  importTypes: ['import'],
  importsOf: jvmImportsOf,
  declares,
  namespace: /^package\s+([\w.]+)/m,
  loadsDynamically: /@(\w+\.)*(SpringBootApplication|Autowired|Inject|Component)\b/,
  main: /^(suspend )?fun main\(/m,
  idioms: jvmIdioms,
};
