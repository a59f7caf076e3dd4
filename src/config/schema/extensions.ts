// The keys that teach Stitchgate a team's own ways.
import * as z from 'zod/mini';
import { count, described, fraction, listOf, oneOf, optional, section, text } from './values.js';

const convention = section({
  from: described('The files or folders that provide, such as "modules/{name}/".', text),
  to: described('The files that depend on them, such as "services/{name}_service.py".', text),
  confidence: optional('That of its links. The default is 0.9.', fraction),
});

const envFunction = section({
  name: described('As calls write it, or the end of that: "secret" or "vault.secret".', text),
  argument: optional("Which argument is the variable's name. The default is 1.", count),
  default_argument: optional('Which argument is a default, if one can be given.', count),
  unset: optional(
    'What it does without the variable or a default. The default is "raises".',
    oneOf('raises', 'returns-nothing', 'tolerates'),
  ),
});

export const extensionKeys = {
  conventions: optional('Links between paths that share a name.', listOf(convention)),
  env_functions: optional('Functions of your own that read a variable.', listOf(envFunction)),
  plugins: optional(
    'From a path such as "./tools/mine.mjs", or a package name, to the options of that plugin.',
    z.record(z.string(), z.unknown(), "Write a map from each plugin's path or package name to its options."),
  ),
};
