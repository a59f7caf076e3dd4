// The variables that pipelines and scripts hand to `helm` on its command line.
import { fileNameOf } from '../../model/paths.js';
import type { Facts, Parser } from '../../model/project.js';

export interface InstallFacts extends Facts {
  variables: { name: string; line: number }[];
}

const RUNS_COMMANDS =
  /^\.(github|circleci|gitlab)\/.*\.ya?ml$|(^|\/)(\.gitlab-ci|azure-pipelines|Taskfile)[\w.-]*\.ya?ml$|\.sh$/;
/** `env.NAME=…`, or `env[0].name=NAME`. */
const SETS_VARIABLE = /[\w\]]\.(?:([A-Z][A-Z\d_]+)["']?=|name=["']?([A-Z][A-Z\d_]+))/g;

export const installParser: Parser<InstallFacts> = {
  name: 'helm-install',
  matches: (path) =>
    RUNS_COMMANDS.test(path) || /^(Makefile|Jenkinsfile|[Jj]ustfile)$/.test(fileNameOf(path)),
  parse({ text }) {
    if (!text.includes('--set')) return undefined;
    const variables = text.split('\n').flatMap((written, index) =>
      [...(/--set\b.*/.exec(written)?.[0] ?? '').matchAll(SETS_VARIABLE)].map(([, key, value]) => ({
        name: key ?? value ?? '',
        line: index + 1,
      })),
    );
    return variables.length > 0 ? { variables } : undefined;
  },
};
