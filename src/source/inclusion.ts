import { Minimatch } from 'minimatch';
import { isInfrastructureFolder } from '../conventions/folders.js';
import type { Config } from '../model/config.js';
import { trimGlob, withContents } from '../model/globs.js';
import { sharedDepth } from '../model/paths.js';

/** What a package manager or a tool puts there is nobody's own code, even where it is imported. */
const INSTALLED_FOLDERS = new Set([
  ...['node_modules', 'bower_components', 'site-packages', 'venv', '.venv', '.yarn', 'dbt_packages'],
  ...['.terraform', '.terragrunt-cache', '.serverless', '.aws-sam', 'cdk.out', '.next'],
  // The AWS SDK, as Python functions and layers bundle it.
  ...['boto3', 'botocore', 's3transfer'],
]);
/** Large, and with no read in them. */
const INERT_FILE =
  /(\.(min\.js|pb\.\w+|d\.[cm]?ts)|_pb2(_grpc)?\.py|_pb\.js|^(package|pnpm|packages|deno)[-.]lock\.(json|yaml))$/;

const ASIDE_FOLDERS = new Set([
  ...['vendor', 'third_party', '__generated__'],
  ...['__tests__', '__mocks__', '__fixtures__', 'testdata', 'fixtures', '.storybook'],
]);
const TEST_FOLDER = /^(tests?|e2e|cypress|(unit|integration|e2e)[-_]?tests?)$|\.(Unit|Integration)?Tests?$/;
/** Below one of these, a folder named like tests is an environment like `prod`. */
const ENVIRONMENTS_FOLDER = /^(overlays?|envs?|environments?|stages?|clusters?|live|ops)$/;
const TEST_FILE =
  /^(test_.*\.py|conftest\.py|.*_(test\.(py|go|rb|exs)|spec\.rb)|.*[.-](test|spec|stories|cy)\.[cm]?[jt]sx?|.*Tests?\.(java|kt|cs|php))$/;
/** Generated manifests are deployed like any other. */
const GENERATED_CODE = /\.(min|bundle|generated|gen|g|d)\.(?!ya?ml$|tf$|json$)\w+$/;
const DEPLOYMENT_FILE = /\.(ya?ml|tf|tofu|tfvars|hcl|env)$/;

/** `from` is a folder or file that a deployment leads to. Its name, and those above it, leave nothing out. */
export type Inclusion = (path: string, from?: string) => boolean;

/**
 * Decides which files are analysed. Tests, vendored and generated code are left out, unless an `include`
 * glob spells out the folder or file pattern in question.
 */
export function inclusionFilter({ include, exclude }: Pick<Config, 'include' | 'exclude'>): Inclusion {
  const includes = include.map(compile);
  const excludes = exclude.map(compile);
  return (path, from = '') => {
    if (excludes.some((glob) => glob.matches(path))) return false;
    const leftOutBy = leftOutSegment(path, from === '' ? 0 : sharedDepth(from, path));
    return includes.some(
      (glob) => glob.matches(path) && (leftOutBy === undefined || glob.spellsOut(leftOutBy)),
    );
  };
}

interface Glob {
  matches(path: string): boolean;
  spellsOut(segment: string): boolean;
}

function compile(pattern: string): Glob {
  const glob = trimGlob(pattern);
  const options = { dot: true };
  const forms = withContents(glob).map((form) => new Minimatch(form, options));
  const segments = glob.split('/').filter((segment) => !/^\*+(\.[\w{},]+)?$/.test(segment));
  return {
    matches: (path) => glob === '**' || forms.some((form) => form.match(path)),
    spellsOut: (name) => segments.some((segment) => new Minimatch(segment, options).match(name)),
  };
}

function leftOutSegment(path: string, trusted: number): string | undefined {
  const segments = path.split('/');
  return segments.find((segment, index) => {
    const isFile = index === segments.length - 1;
    if (isFile ? INERT_FILE.test(segment) : INSTALLED_FOLDERS.has(segment)) return true;
    if (index < trusted) return false;
    if (isFile) return TEST_FILE.test(segment) || GENERATED_CODE.test(segment);
    return ASIDE_FOLDERS.has(segment) || (TEST_FOLDER.test(segment) && !isEnvironment(segments, index));
  });
}

/**
 * Whether a folder that is named like tests holds the files of a test environment.
 *
 *     overlays/e2e/app.yaml    k8s/test/app.yaml    but not terraform/test/vpc.go, or k8s/tests/app.yaml
 */
function isEnvironment(segments: string[], index: number): boolean {
  const parent = segments[index - 1] ?? '';
  return (
    ENVIRONMENTS_FOLDER.test(parent) ||
    (segments[index] === 'test' &&
      isInfrastructureFolder(parent) &&
      DEPLOYMENT_FILE.test(segments.at(-1) ?? ''))
  );
}
