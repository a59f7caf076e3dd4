// The keys that say what to analyse, and what the files do not show.
import * as z from 'zod/mini';
import { described, flag, listOf, optional, section, someTexts, text, texts } from './values.js';

const deployment = section({
  match: described('A pattern of deployment ids, such as "k8s:*/payments*".', text),
  code: optional('Globs of the files and folders that those deployments run.', someTexts),
  ignore: optional('Leaves those deployments out of every check.', flag),
}).check(
  z.refine(
    ({ code, ignore }) => (code === undefined) === (ignore === true),
    'Give either `code` or `ignore: true`.',
  ),
);

const link = section({
  from: described('The id of the provider, such as "infra:output.rds_endpoint".', text),
  to: described('The id of what depends on it, such as "env:DATABASE_HOST".', text),
});

export const scopeKeys = {
  include: optional(
    'Globs of the files to analyse. Tests, vendored and generated code count only where a glob names them.',
    someTexts,
  ),
  exclude: optional('Globs of files to leave out.', texts),
  provided_externally: optional('Patterns of variables that something outside the repository sets.', texts),
  deployments: optional(
    'Binds deployments to their code where inference cannot, or ignores them.',
    listOf(deployment),
  ),
  links: optional('Dependencies that no file shows. Each has confidence 1.', listOf(link)),
};
