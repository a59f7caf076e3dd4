// Adds the statement that a finding has worked out, to the policy that its role's last grant is in.
import type { Finding, Fix } from '../api/index.js';
import type { Draft } from './draft.js';

interface Statement {
  Action: string;
  Resource: string;
}

/** The resource's name is known only once it is deployed. */
const COMPUTED = /^<the ARN of ([\w.-]+)>(.*)$/;
/** Nothing is known of which one is meant, and a fix does not grant them all. */
const UNNAMED = /:(?:::|(?:table|stream|parameter)\/|\*:|function:|secret:)\*(?:[/-].*)?$/;
const HCL_BLOCK = /^\s*statement \{$/;
const BRACKETED_LIST = /^\s*"?Statement"? *[=:] *\[$/;
const YAML_LIST = /^[ -]*(?:Statement|statements|iamRoleStatements):$/;
/** A policy document starts a few lines below its resource. */
const LINES_BELOW = 12;

export function statementFixes({ snippet = '', locations }: Finding, draft: Draft): Fix[] {
  const site = locations.find(({ role, repo }) => role === 'provider' && repo === undefined);
  if (!site || !snippet.startsWith('{\n  "Effect": "Allow"')) return [];
  const statement = JSON.parse(snippet) as Statement;
  if (UNNAMED.test(statement.Resource)) return [];
  const { path } = site;
  const lines = (draft.textOf(path) ?? '').split('\n').map((line) => line.trimEnd());
  const starts = lines.flatMap((line, index) =>
    [HCL_BLOCK, BRACKETED_LIST, YAML_LIST].some((one) => one.test(line)) ? [index] : [],
  );
  const above = starts.findLast((index) => index < site.line);
  const below = starts.find((index) => index >= site.line && index < site.line + LINES_BELOW);
  return [above, below].flatMap((index) => {
    if (index === undefined) return [];
    const [opener = '', next = ''] = lines.slice(index, index + 2);
    const isBlock = HCL_BLOCK.test(opener);
    const margin = /^\s*/.exec(isBlock ? opener : next)?.[0] ?? '';
    const text = written(statement, opener, path)
      .map((line) => `${line && margin}${line}\n`)
      .join('');
    const edit = { path, line: index + (isBlock ? 1 : 2), column: 1, length: 0, text };
    return [{ title: `Allow \`${statement.Action}\` in ${path}`, safe: false, edits: [edit] }];
  });
}

function written({ Action: action, Resource: arn }: Statement, opener: string, path: string): string[] {
  const resource = /\.(?:tf|tofu)$/.test(path) ? inHcl(arn) : inTemplate(arn);
  if (HCL_BLOCK.test(opener)) {
    return ['statement {', `  actions   = ["${action}"]`, `  resources = [${resource}]`, '}', ''];
  }
  if (YAML_LIST.test(opener)) return ['- Effect: Allow', `  Action: ${action}`, `  Resource: ${resource}`];
  return opener.includes('=')
    ? ['{', '  Effect   = "Allow"', `  Action   = "${action}"`, `  Resource = ${resource}`, '},']
    : ['{', '  "Effect": "Allow",', `  "Action": "${action}",`, `  "Resource": ${resource}`, '},'];
}

/** Quoted, so that it also holds in a heredoc. */
function inHcl(arn: string): string {
  const [, name, tail = ''] = COMPUTED.exec(arn) ?? [];
  return JSON.stringify(name === undefined ? arn : `\${${name}.arn}${tail}`);
}

/** JSON is YAML too. Not `Fn::Sub`, whose `${}` the Serverless Framework would take for its own. */
function inTemplate(arn: string): string {
  const [, name, tail = ''] = COMPUTED.exec(arn) ?? [];
  if (name === undefined) return JSON.stringify(arn);
  const whole = `{ "Fn::GetAtt": ["${name}", "Arn"] }`;
  return tail === '' ? whole : `{ "Fn::Join": ["", [${whole}, ${JSON.stringify(tail)}]] }`;
}
