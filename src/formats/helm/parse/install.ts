// The variables that pipelines and scripts hand to `helm` on its command line.
import { unique } from '../../../model/collections.js';
import { fileNameOf } from '../../../model/paths.js';
import type { Facts, Parser } from '../../../model/project.js';

export interface InstallFacts extends Facts {
  variables: { name: string; line: number }[];
  /** The paths of the values that are set, such as `image.tag`. */
  paths: string[];
}

const RUNS_COMMANDS =
  /^\.(github|circleci|gitlab)\/.*\.ya?ml$|(^|\/)(\.gitlab-ci|azure-pipelines|Taskfile)[\w.-]*\.ya?ml$|\.sh$/;
/** `env.NAME=…`, or `env[0].name=NAME`. */
const SETS_VARIABLE = /[\w\]]\.(?:([A-Z][A-Z\d_]+)["']?=|name=["']?([A-Z][A-Z\d_]+))/g;

const SETS_PATH = /(?:--set(?:-\w+)?[ =]+["']?|,)([\w.-]{1,200})["']?=/g;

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
    const paths = unique([...text.matchAll(SETS_PATH)].map(([, path = '']) => path));
    return { variables, paths };
  },
};
