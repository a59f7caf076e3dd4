// Sends the report to the API. Nothing that happens here changes the verdict.
import { isDefined, unique } from '../model/collections.js';
import { messageOf } from '../model/errors.js';
import { openSubject } from '../source/subject.js';
import type { Job, Outcome } from './analysis.js';
import { connect, describeApiFailure, isDenied, type Api } from './api.js';
import { isCodeScanningOff, uploadSarif } from './code-scanning.js';
import { publishComment, type Comment } from './comment.js';
import { publishSuggestions, type Lines } from './suggestions.js';

interface Delivery {
  /** What did not happen, should it fail. */
  loss: string;
  permission: string;
  /** The input that turns it off. */
  input: string;
  /** Gives GitHub's objections, where it took the request and then had some. */
  send(api: Api): Promise<string[]>;
}

interface Problem {
  delivery: Delivery;
  /** Absent where the token lacks the permission. */
  cause?: string;
}

export interface Parcel {
  comment: Comment;
  sarif: string;
}

/** GitHub refuses these with the same status as a missing permission. */
const NOT_ABOUT_TOKEN = /archived|locked|ref '[^ ]*' not found/i;

/** Gives a warning for each thing that went wrong, and a single one for all missing permissions. */
export async function deliver(job: Job, outcome: Outcome, parcel: Parcel): Promise<string[]> {
  const { token, timeoutMs } = job.inputs;
  const deliveries = deliveriesOf(job, outcome, parcel);
  if (deliveries.length === 0) return [];
  if (!token) return [`${lossesOf(deliveries)}: the input \`github-token\` is empty.`];
  const api = await connect(job.context, token, timeoutMs);
  const problems = (await Promise.all(deliveries.map((one) => attempt(one, api)))).filter(isDefined);
  const denied = problems.filter(({ cause }) => !cause).map(({ delivery }) => delivery);
  return [
    ...(denied.length > 0 ? [permissionWarning(denied)] : []),
    ...problems.flatMap(({ delivery, cause }) => (cause ? [`${lossesOf([delivery])}: ${cause}.`] : [])),
  ];
}

function deliveriesOf(
  { context, inputs }: Job,
  { revisions, report }: Outcome,
  { comment, sarif }: Parcel,
): Delivery[] {
  const { pull_request: pullRequest } = context.payload;
  const { head: commit, ref } = revisions;
  const deliveries: Delivery[] = [];
  if (inputs.comment && pullRequest) {
    deliveries.push({
      loss: 'the comment was not written',
      permission: 'pull-requests: write',
      input: 'comment',
      send: (api) => publishComment(api, pullRequest, comment).then(() => []),
    });
  }
  if (inputs.suggest && pullRequest && report.findings.some(({ fixes }) => fixes.length > 0)) {
    deliveries.push({
      loss: 'no fix was suggested',
      permission: 'pull-requests: write',
      input: 'suggest',
      send: (api) =>
        publishSuggestions(api, pullRequest, report.findings, linesOf(inputs.repo, commit)).then(() => []),
    });
  }
  if (inputs.uploadSarif && ref) {
    deliveries.push({
      loss: 'code scanning was not updated',
      permission: 'security-events: write',
      input: 'upload-sarif',
      send: (api) => uploadSarif(api, { sarif, commit, ref }),
    });
  }
  return deliveries;
}

function linesOf(repo: string, head: string): Lines {
  const { tree, readBlobs } = openSubject({ repo, head });
  return (path, line) => {
    const [contents] = readBlobs([tree.within([path]).get(path)?.blob ?? '']);
    return contents && 'text' in contents ? contents.text.split('\n')[line - 1] : undefined;
  };
}

async function attempt(delivery: Delivery, api: Api): Promise<Problem | undefined> {
  try {
    const objections = await delivery.send(api);
    return objections.length > 0
      ? { delivery, cause: `GitHub rejected it (${objections.join('; ')})` }
      : undefined;
  } catch (error) {
    return { delivery, cause: causeOf(error) };
  }
}

function causeOf(error: unknown): string | undefined {
  if (isCodeScanningOff(error)) {
    return 'it is not enabled for this repository. Enable it, or set `upload-sarif: false`';
  }
  const isAboutToken = isDenied(error) && !NOT_ABOUT_TOKEN.test(messageOf(error));
  return isAboutToken ? undefined : describeApiFailure(error);
}

function permissionWarning(denied: Delivery[]): string {
  const permissions = unique(denied.map(({ permission }) => `\`${permission}\``)).join(' and ');
  const switches = denied.map(({ input }) => `\`${input}: false\``).join(' and ');
  return (
    `${lossesOf(denied)}: the token lacks ${permissions}. Grant that under \`permissions:\`, or set ${switches}. ` +
    'A pull request from a fork always has a read-only token. The verdict stands, and the job summary has the report.'
  );
}

function lossesOf(deliveries: Delivery[]): string {
  return deliveries
    .map(({ loss }) => loss)
    .join(' and ')
    .replace(/^./, (letter) => letter.toUpperCase());
}
