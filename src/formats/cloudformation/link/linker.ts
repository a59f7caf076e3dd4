import type { Linker } from '../../../model/project.js';
import { templateParser } from '../parse/template.js';
import { MAY_BE_GENERATED, PARTLY_NAMED } from './doubts.js';
import { TEMPLATE_RULES } from './rules.js';
import { setOfTemplate } from './set.js';

export const cloudformationLinker: Linker = {
  name: 'cloudformation',
  parsers: [templateParser],
  rules: TEMPLATE_RULES,
  doubts: [PARTLY_NAMED, MAY_BE_GENERATED],
  findRoots: (project) => project.filesOf(templateParser).map((path) => ({ path })),
  link(project, { path }) {
    const facts = project.facts(templateParser, path);
    return facts ? [{ id: `cloudformation:${path}`, ...setOfTemplate(project, path, facts) }] : [];
  },
};
