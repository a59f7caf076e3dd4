// A change that only edits files which nothing read gets the same report as no change at all. That report
// is stored for the latest base, and answers such a change before the parsers are even loaded.
import type { CheckOptions, Report, Storage } from '../../api/index.js';
import { BUILD_ID } from '../../bundle/build.js';
import { currentDay } from '../../config/load.js';
import type { Config } from '../../model/config.js';
import { digest } from '../../model/digest.js';
import type { SettingsSource } from '../../model/settings.js';
import { STORE_URL_VARIABLE } from '../../model/shared-store.js';
import type { Changes } from '../../source/changes.js';
import type { Settings } from '../settings.js';
import { inputOf, type Input } from './inputs.js';

/** A question that was put to the settings, with a digest of the answer. */
type Answer = [question: 'hasFolder' | 'read', path: string, digest: string];

/** What must be as it was for the report to stand. */
interface Conditions {
  setup: string;
  answers: Answer[];
  /** Present where suppressions may expire. */
  day?: string;
}

interface Stored {
  conditions: string;
  /** The inputs of the report, as the bytes of a `Uint32Array` in base64. */
  inputs: string;
  report: Report;
}

const CONDITIONS_KEY = 'standing-conditions';
const REPORT_KEY = 'standing-report';

/** Whether the options bring nothing into the report from outside the repository. */
export function canStand({ cache, plan, manifest, plugins, sharedStore }: CheckOptions): boolean {
  const hasPlugins = Array.isArray(plugins) && plugins.length > 0;
  const hasStore = sharedStore !== undefined || Boolean(process.env[STORE_URL_VARIABLE]);
  return cache !== false && plan === undefined && manifest === undefined && !hasPlugins && !hasStore;
}

/** The options that only pick the change or the cache. Any other may bear on the report. */
const NEUTRAL = new Set(['repo', 'base', 'exactBase', 'head', 'staged', 'cache', 'cacheDir', 'today']);

export class StandingReport {
  /** The given settings, watched: a run that is to be remembered must load these. */
  readonly settings: Settings;
  private readonly answers: Answer[] = [];
  private readonly setup: string;
  private readonly today: string;

  /** `commits` are all those that the report depends on, besides the change. */
  constructor(
    private readonly storage: Storage,
    commits: (string | undefined)[],
    private readonly given: Settings,
    options: CheckOptions,
  ) {
    const others = Object.fromEntries(Object.entries(options).filter(([name]) => !NEUTRAL.has(name)));
    this.setup = digest(JSON.stringify([BUILD_ID, commits, given.file, others]));
    this.today = options.today ?? currentDay();
    this.settings = { ...given, source: watched(given.source, this.answers) };
  }

  isStored(): boolean {
    return this.holds(this.storage.get(CONDITIONS_KEY));
  }

  /** The report, where the change only edits files that it does not depend on. */
  recall(changes: Changes): Report | undefined {
    const onlyEdits = [...changes.values()].every(({ before, now }) => before?.blob && now?.blob);
    const latest = onlyEdits ? this.storage.get(CONDITIONS_KEY) : undefined;
    const text = this.holds(latest) ? this.storage.get(REPORT_KEY) : undefined;
    if (text === undefined) return undefined;
    const { conditions, inputs, report } = JSON.parse(text) as Stored;
    // The two entries may be of different runs.
    if (conditions !== latest) return undefined;
    const read = new Uint32Array(new Uint8Array(Buffer.from(inputs, 'base64')).buffer);
    return [...changes.keys()].some((path) => read.includes(inputOf('contents', path))) ? undefined : report;
  }

  remember(report: Report, inputs: Set<Input>, { suppressions }: Config): void {
    const day = suppressions.length > 0 ? this.today : undefined;
    const conditions = JSON.stringify({ setup: this.setup, answers: this.answers, day } satisfies Conditions);
    const packed = Buffer.from(Uint32Array.from(inputs).buffer).toString('base64');
    this.storage.set(REPORT_KEY, JSON.stringify({ conditions, inputs: packed, report } satisfies Stored));
    this.storage.set(CONDITIONS_KEY, conditions);
  }

  private holds(conditions: string | undefined): boolean {
    if (conditions === undefined) return false;
    const { setup, answers, day = this.today } = JSON.parse(conditions) as Conditions;
    const isTheSame = ([question, path, answer]: Answer): boolean =>
      digestOf(this.given.source[question](path)) === answer;
    return setup === this.setup && day === this.today && answers.every(isTheSame);
  }
}

function watched(source: SettingsSource, answers: Answer[]): SettingsSource {
  const noted = <Reply extends string | boolean | undefined>(
    question: Answer[0],
    path: string,
    reply: Reply,
  ): Reply => {
    answers.push([question, path, digestOf(reply)]);
    return reply;
  };
  return {
    hasFolder: (folder) => noted('hasFolder', folder, source.hasFolder(folder)),
    read: (path) => noted('read', path, source.read(path)),
  };
}

function digestOf(reply: string | boolean | undefined): string {
  return digest(JSON.stringify([reply]));
}
