import type { Node } from '../../../../syntax/tree-sitter.js';
import { childOfType, declaresName, textAt } from '../../../lower/index.js';
import type { Declared, Language } from '../../language.js';
import { jvm } from '../java/index.js';
import { syntax } from './syntax.js';

function declares(node: Node): Declared | undefined {
  const variable = childOfType(node, 'variable_declaration');
  return variable ? { names: [textAt(variable, 0)] } : declaresName(node);
}

export function kotlin(): Language {
  return {
    name: 'kotlin',
    grammars: { '.kt': 'kotlin' },
    ...jvm(),

    syntax,
    importTypes: ['import'],
    declares,
    main: /^(suspend )?fun main\(/m,
  };
}
