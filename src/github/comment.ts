// One comment for each category, updated in place.
import { info } from '@actions/core';
import type { FormatOptions, Report } from '../api/index.js';
import { bytesOf } from '../report/markdown/fit.js';
import { formatMarkdown } from '../report/markdown/markdown.js';
import { impactsIn, shownBands, shownFindings } from '../report/selection.js';
import { isDenied, type Api } from './api.js';
import type { PullRequest } from './context.js';
import { withRetries } from './retry.js';

/** GitHub's limit is 65,536, in characters or in bytes, and a character takes at least a byte. */
const MAX_BYTES = 65_000;
const WORKFLOW_BOT = 'github-actions[bot]';

export interface Comment {
  marker: string;
  body: string;
  /** Whether it is worth a notification. If not, it only replaces an earlier comment. */
  newsworthy: boolean;
}

export function commentOn(report: Report, category: string, options: FormatOptions): Comment {
  const marker = `<!-- stitchgate:${encodeURIComponent(category)} -->`;
  const maxBytes = MAX_BYTES - bytesOf(marker);
  const body = `${marker}\n${formatMarkdown(report, { ...options, maxBytes })}`;
  return { marker, body, newsworthy: isNewsworthy(report, options) };
}

function isNewsworthy(report: Report, { showLow }: FormatOptions): boolean {
  return (
    shownFindings(report).length > 0 ||
    !report.coverage.complete ||
    report.notices.some(({ kind }) => kind === 'policy' || kind === 'store') ||
    shownBands(showLow).some((band) => impactsIn(band, report).length > 0)
  );
}

export function publishComment(api: Api, pullRequest: PullRequest, comment: Comment): Promise<void> {
  const { octokit, repository } = api;
  const { marker, body, newsworthy } = comment;
  return withRetries(async () => {
    const earlier = await findOwnComment(api, pullRequest, marker);
    if (earlier ? earlier.body === body : !newsworthy) return;
    if (await isOutdated(api, pullRequest)) {
      info('The pull request has a newer commit, whose run will write the comment.');
    } else if (earlier) {
      await octokit.rest.issues.updateComment({ ...repository, comment_id: earlier.id, body });
    } else {
      await octokit.rest.issues.createComment({ ...repository, issue_number: pullRequest.number, body });
    }
  });
}

/** Anyone can paste the marker, and a token that may comment may also edit their words. */
async function findOwnComment(
  api: Api,
  { number }: PullRequest,
  marker: string,
): Promise<{ id: number; body?: string } | undefined> {
  const { octokit, repository } = api;
  const query = { ...repository, issue_number: number, per_page: 100 };
  const comments = await octokit.paginate(octokit.rest.issues.listComments, query);
  const marked = comments.filter(({ body }) => body?.startsWith(marker));
  if (marked.length === 0) return undefined;
  const login = await ownLogin(api);
  const own = marked.find(({ user }) => user?.login === (login ?? WORKFLOW_BOT));
  return own ?? (login ? undefined : marked.find(({ user }) => user?.type === 'Bot'));
}

/** Undefined for the token of a workflow or an app, which is not told its name. */
async function ownLogin({ octokit }: Api): Promise<string | undefined> {
  try {
    return (await octokit.rest.users.getAuthenticated()).data.login;
  } catch (error) {
    if (isDenied(error)) return undefined;
    throw error;
  }
}

/** Where GitHub does not say, a comment that a later run may replace is better than none. */
async function isOutdated({ octokit, repository }: Api, { number, head }: PullRequest): Promise<boolean> {
  const pull = await octokit.rest.pulls.get({ ...repository, pull_number: number }).catch(() => undefined);
  return pull !== undefined && pull.data.head.sha !== head.sha;
}
