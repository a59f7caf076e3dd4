export type Level = 'error' | 'warning' | 'note';
export type Band = 'high' | 'medium' | 'low';
export interface Rule {
    /** Stable and kebab-case. */
    id: string;
    level: Level;
    /** A short sentence. */
    summary: string;
    /** Why it matters and what to do, in a paragraph. */
    help: string;
}
export interface Location extends Site, Sided {
    /**
     * `replacement` is where the new name of a renamed provider is written.
     * @open A later release may add roles.
     */
    role: 'consumer' | 'provider' | 'replacement' | 'deployment';
}
export interface Finding {
    /** A fingerprint that stays the same while the break does. */
    id: string;
    rule: string;
    level: Level;
    /** `new` where it holds at head and did not at base. Only new findings gate. */
    state: 'new' | 'existing';
    /** The bare name that the consumer asks for. */
    name: string;
    /** One sentence of plain text, with names in backticks. So is the remedy. */
    message: string;
    remedy: string;
    /** That of its gravest doubt, and 1 with none. */
    confidence: number;
    /** Why its confidence is below 1, gravest first. `gate.doubts` in the config takes the codes. */
    doubts: {
        code: string;
        message: string;
    }[];
    /** It would be an error, but its confidence is below the gate's threshold. */
    demoted?: boolean;
    locations: Location[];
    /** The evidence, from provider to consumer. */
    chain: (Step & Sided)[];
    /** The two ends of the broken link, which is what suppressions match. */
    providers: NodeId[];
    consumers: NodeId[];
    /** The labels of the deployments that it affects. */
    deployments: string[];
    renamedTo?: string;
    didYouMean?: string;
    /** Lines to add to a file, such as a `moved` block. */
    snippet?: string;
    /** The breakdown of the inferred link that it rests on. */
    score?: Score;
    band: Band;
    /** A line at head to pin the finding to: one that the change touched, where there is one. */
    anchor: Site;
    /** Whether it fails the check. */
    blocking: boolean;
    /** The command that suppresses it. Every blocking finding has one. */
    suppress?: string;
    /** The lines that suppress it, under `suppressions:` in `.stitchgate/suppressions.yaml`. */
    suppression?: string;
    /** What `stitchgate fix` can do. With each, a second check showed this finding gone and nothing new. */
    fixes: Fix[];
}
export interface Fix {
    title: string;
    /** It only states what the change already means. The others choose a side, or grant something. */
    safe: boolean;
    edits: Edit[];
}
/** Replaces part of one line of the head. One that removes nothing may insert whole lines. */
export interface Edit {
    path: string;
    line: number;
    /** From 1, in UTF-16 code units, and not counting a byte-order mark. */
    column: number;
    /** How many code units it removes. */
    length: number;
    /** Its lines end in `\n`, whatever those of the file do. */
    text: string;
}
/**
 * `domain:name@scope`, such as `infra:output.db_host@infra/prod`, or `file://path`. Ids hold no line
 * numbers. Users see them without the scope wherever the rest is unique.
 */
export type NodeId = string;
export interface GraphNode {
    id: NodeId;
    /** Open-ended, since plugins bring their own: `env`, `file`, `deployment`, `output`, `resource`, `config-key`… */
    type: string;
    /** The bare name that a consumer would ask for. */
    name: string;
    site: Site;
    /** Differs between two commits exactly when the definition does. Lines and formatting play no part. */
    digest?: string;
    /** What it is a member of: a key's ConfigMap, an output's module. A rename is looked for among siblings. */
    parent?: NodeId;
    /** What checks and layers select by: `resourceType`, `namespace`, `label.app`, `tag.nightly`… */
    attributes?: Record<string, string>;
}
/** `to` depends on `from`: edges point downstream, the way that a break travels. */
export interface Edge {
    from: NodeId;
    to: NodeId;
    /** The rule that made the edge, such as `ConfigMapToEnvRule`. */
    rule: string;
    /** 1 where files wire the two together. */
    confidence: number;
    /** It only orders or labels `to`, as `depends_on` and `tags` do. The blast radius does not follow it. */
    passive?: boolean;
    /** Where the dependency is written. */
    site?: Site;
    /** Why the confidence is below 1, where no score says. */
    doubts?: string[];
    /** How a link that was inferred from names came by its confidence. */
    score?: Score;
    /** What a plugin's rule has to say about the link. */
    metadata?: Record<string, string>;
}
export interface Score {
    signals: {
        name: string;
        weight: number;
    }[];
    penalties: {
        name: string;
        multiplier: number;
    }[];
    base: number;
    final: number;
}
export interface Graph {
    nodes: ReadonlyMap<NodeId, GraphNode>;
    edges: readonly Edge[];
    edgesFrom(id: NodeId): readonly Edge[];
    edgesTo(id: NodeId): readonly Edge[];
}
export interface RunOptions {
    /** Any folder of the repository. The default is the current one. */
    repo?: string;
    /** The commit to look at. The default is the work tree, with untracked files and without ignored ones. */
    head?: string;
    /** Look at the index instead of the work tree. */
    staged?: boolean;
    /** A config file to use instead of the repository's. */
    config?: string;
    overrides?: Overrides;
    /** A dbt manifest.json, which tells real schemas and what installed packages define. */
    manifest?: string;
    /** The default is `stitchgate` inside the git folder. */
    cacheDir?: string;
    /** `false` turns the cache off. A storage takes the place of the default one, and is left open. */
    cache?: boolean | Storage;
    /** Plugins to add to those that the config lists, or `false` to run none at all. */
    plugins?: boolean | Plugin[];
    /** A trusted commit. Which plugins run, their options and their code all come from it alone. */
    pluginsFrom?: string;
    /** Disregard the layer baseline. */
    withoutBaseline?: boolean;
    /** Takes the place of the PostgreSQL store that the environment names, and is left open. */
    sharedStore?: SharedStore;
    onProgress?: ProgressListener;
    /** YYYY-MM-DD, for expiring suppressions. The default is today, in UTC. */
    today?: string;
}
export interface CheckOptions extends RunOptions {
    /** What the change is to be merged into. The default is the default branch. */
    base?: string;
    /** Compare with `base` itself rather than with the merge base, which a shallow clone does not have. */
    exactBase?: boolean;
    /** `base` ignores what the change does to the config and suppressions. */
    configFrom?: 'head' | 'base';
    /** A file that holds the output of `terraform show -json` for a plan. */
    plan?: string;
}
/** What flags and Action inputs may set over the file. */
export interface Overrides {
    minConfidence?: number;
    linkConfidence?: number;
    failOn?: 'error' | 'warning' | 'never';
    uncovered?: 'ignore' | 'report' | 'fail';
}
/** How far the slow part of a run has come. */
export type Progress = {
    stage: 'parsing';
    done: number;
    total: number;
} | {
    stage: 'linking';
};
export type ProgressListener = (progress: Progress) => void;
export interface ExportOptions extends RunOptions {
    /** What to call the repository, whatever its config and its origin say. */
    name?: string;
}
export interface PublishOptions extends ExportOptions {
    /** Replace what is stored even where it looks newer, as after a force push to an older commit. */
    force?: boolean;
    /** Asks the remote which commit the default branch is at now. */
    currentTip?: () => string | undefined;
}
export interface Published {
    repo: string;
    commit: string;
    parts: number;
    /** The newer commit that the store holds, where this one was therefore not published. */
    keptCommit?: string;
}
export interface Plugin {
    name: string;
    /** For a plugin registered from code: what it cached is reused while this stays the same. */
    version?: string;
    parsers?: PluginParser[];
    extractors?: Extractor[];
    rules?: (SimpleRule | WholeGraphRule)[];
    signals?: PluginSignal[];
    collectors?: PluginCollector[];
    checks?: PluginCheck[];
    formatters?: PluginFormatter[];
    /** Opens the cache. `folder` is where the built-in one would be. */
    storage?: (place: {
        folder: string;
    }) => Storage | Promise<Storage>;
    baseline?: BaselineFormat;
    hooks?: PluginHooks;
}
/** A further signal for learned links. It counts only where `stitchgate learn` has written its file. */
export interface PluginSignal {
    name: string;
    /** What a likeness of 1 adds to the log-odds of a link, until a weight is fitted. The default is 4. */
    weight?: number;
    /** From 0 to 1: how alike the name of a provider and that of a variable are. */
    likeness(provider: string, variable: string): number;
}
/** A decoded file: no byte-order mark, and `\n` line ends. */
export interface SourceFile {
    path: string;
    text: string;
}
/**
 * What happens without the variable. `required`: the code raises, exits or fails validation.
 * `nullable`: there is no fallback and the value is used as it comes. `optional`: a default or a guard.
 */
export type Need = 'required' | 'nullable' | 'optional';
/** What one file says. A `line` that is left out is 1. */
export interface Parsed {
    /** An id is `domain:name`, and means the same thing in every file. */
    nodes?: {
        id: string;
        type: string;
        name?: string;
        line?: number;
        /** Any text that changes when the definition does. It is kept only as a hash. */
        definition?: string;
        attributes?: Record<string, string>;
    }[];
    /** `to`, which is this file by default, depends on `from`. With `required`, `from` has to exist. */
    edges?: {
        from: string;
        to?: string;
        line?: number;
        required?: boolean;
    }[];
    /** Environment variables that the file reads. They are required by default. */
    reads?: {
        name: string;
        line?: number;
        need?: Need;
    }[];
    /** Environment variables that the file gives to the deployments whose id fits the pattern `to`. */
    supplies?: {
        name: string;
        to: string;
        line?: number;
    }[];
    /** `code` lists files and folders. An `open` one also gets variables that no file shows. */
    deployments?: {
        id: string;
        code: string[];
        line?: number;
        open?: boolean;
    }[];
    /** The file is of this format, but is broken. What it said before is then not taken as removed. */
    unparsable?: {
        reason: string;
        line?: number;
    };
}
export interface PluginParser {
    name: string;
    /** Globs from the repository's root. */
    files: string[];
    /** The built-in parsers leave those files alone. */
    replaces?: boolean;
    /** Depends on nothing but the file and the plugin's options, since its result is cached. */
    parse(file: SourceFile): Parsed | undefined;
}
export interface Extractor {
    name: string;
    /** `javascript` covers TypeScript too. */
    language: 'python' | 'javascript' | 'typescript' | 'go' | 'java' | 'kotlin' | 'csharp' | 'ruby' | 'rust' | 'php';
    /** A tree-sitter query. */
    query: string;
    /** Called for each match, with its captures by name. */
    extract(captures: Record<string, {
        text: string;
        line: number;
    }>, file: SourceFile): Parsed | undefined;
}
/** Links each `target` that passes the filter to the `source` that it depends on. */
export interface SimpleRule {
    name: string;
    sourceTypes: string[];
    targetTypes: string[];
    filter?(source: GraphNode, target: GraphNode): boolean;
    /** From 0 to 1. `byName` is the built-in score of the two names, and the default. */
    confidence?: number | ((source: GraphNode, target: GraphNode, byName: number) => number);
    metadata?(source: GraphNode, target: GraphNode): Record<string, string>;
}
export interface WholeGraphRule {
    name: string;
    /** `to` depends on `from`. The graph holds what the files wire, and no inferred link. */
    links(graph: Graph): {
        from: string;
        to: string;
        confidence?: number;
        metadata?: Record<string, string>;
    }[];
}
export interface PluginCollector {
    type: string;
    matches(node: GraphNode, value: string): boolean;
}
export interface PluginCheck {
    /** The rule id of its findings, in kebab-case. */
    name: string;
    description: string;
    /** The default is `error`. */
    level?: Level;
    /** Gives a message where something is wrong with the dependency. */
    dependency?(dependency: CheckedDependency): string | undefined;
    /** Gives what is wrong, by the id of the node that it is about. */
    result?(result: CheckedResult): {
        node: string;
        message: string;
    }[];
}
export interface CheckedDependency {
    depender: GraphNode & {
        layers: string[];
    };
    dependency: GraphNode & {
        layers: string[];
    };
    site: Site;
    confidence: number;
}
export interface CheckedResult {
    graph: Graph;
    layersOf(node: GraphNode): string[];
}
export interface PluginFormatter {
    name: string;
    format(report: Report): string;
}
/** The first and the last may be asynchronous. */
export interface PluginHooks {
    scanStart?(run: {
        root: string;
        mode: Report['mode'] | 'inspect';
    }): unknown;
    /** Not called for a file whose facts came from the cache. */
    fileParsed?(file: {
        path: string;
        parsers: string[];
    }): unknown;
    /** Called for each side of a change. */
    stitchComplete?(result: {
        graph: Graph;
    }): unknown;
    analysisComplete?(report: Report): unknown;
}
/** From each depender to what it may go on using. */
export type Violations = Record<string, string[]>;
/** How the layer baseline is kept. */
export interface BaselineFormat {
    /** The file's name, in the settings folder. */
    file: string;
    parse(text: string): Violations;
    print(violations: Violations): string;
}
export type Verdict = 'pass' | 'warn' | 'block';
/** The result of a run, exactly as the JSON format prints it. */
export interface Report {
    schemaVersion: 1;
    /** `check` judges a change; `scan` audits one commit, and all its findings are `existing`. */
    mode: 'check' | 'scan';
    verdict: Verdict;
    /** Commit ids. `head` is absent for the work tree, `base` for a scan. */
    commits: {
        base?: string;
        head?: string;
    };
    /** Most important first. */
    findings: Finding[];
    /** Findings that a suppression or an inline comment silenced. They play no part in the verdict. */
    suppressed: (Finding & {
        reason: string;
    })[];
    blastRadius: Impact[];
    /** `changed` marks files that this change touches. */
    skipped: (Skipped & {
        changed?: boolean;
    })[];
    coverage: Coverage;
    notices: Notice[];
    /** The rules that the findings name. */
    rules: Rule[];
    stats: {
        files: number;
        parsed: number;
        cached: number;
        deployments: number;
        bound: number;
    };
}
/** What could not be judged: of the change in a check, and of the whole repository in a scan. */
export interface Coverage {
    /** True exactly when `unchecked` is empty. */
    complete: boolean;
    unchecked: Gap[];
}
/** Something that was not checked. It is no finding, and fails a run only under `gate.unchecked: fail`. */
export interface Gap {
    path: string;
    /** Stable and kebab-case. A later release may add codes. */
    code: string;
    reason: string;
    remedy: string;
}
/** Something about the run that is no finding. A `policy` or `store` notice must reach the pull request's readers. */
export interface Notice {
    /** @open A later release may add kinds. */
    kind: 'config' | 'suppression' | 'policy' | 'store' | 'plan' | 'snapshot';
    message: string;
}
/** A thing that the change altered, and what lies downstream of it. */
export interface Impact extends Site, Sided {
    id: string;
    type: string;
    change: 'changed' | 'removed';
    /** What applying the change does to it. `replace` is known only of what holds data. */
    effect: 'update' | 'replace' | 'delete';
    /** The names of what changed, those that force a replacement first. Empty where it is a single value. */
    attributes: string[];
    /** By falling confidence, then by distance. */
    downstream: Reached[];
}
export interface Reached extends Site, Sided {
    id: string;
    type: string;
    /** That of the weakest link on the best path to it. */
    confidence: number;
    band: Band;
    depth: number;
    /** The id of the node before it on that path, and the rule of the edge between them. */
    from: string;
    rule: string;
    score?: Score;
    /** Those of that edge. */
    doubts?: string[];
    /** The deployment that it is, that it belongs to, or that runs it. */
    service?: ReachedService;
}
export interface ReachedService {
    /** Such as "Deployment api". It is the same in every environment. */
    name: string;
    /** The overlay, root or files that deploy it. */
    environment?: string;
    /** It runs a ready-made tool, such as a proxy or a collector, and no code of the repository. */
    sidecar?: boolean;
}
export interface FormatOptions {
    showLow?: boolean;
    color?: boolean;
    /** Turns a line into a URL, where the repository has a web view. */
    linkTo?: (site: Site & Sided) => string;
    /** Tells apart several runs on one pull request. */
    category?: string;
}
export interface Formatter {
    name: string;
    format(report: Report, options: FormatOptions): string;
}
/** A line of a file. Paths are relative to the repository's root and use `/`; lines start at 1. */
export interface Site {
    path: string;
    line: number;
    /** In a report, the other repository that the file is in. Absent for this one. */
    repo?: string;
}
/** One link in a chain of evidence, such as "is merged into local.env". It never quotes a value. */
export interface Step extends Site {
    note: string;
}
/** Something that could not be analysed, and why. */
export interface Skipped {
    path: string;
    reason: string;
}
/** Marks a line of the base commit: the change removed or rewrote it. Lines are otherwise the head's. */
export interface Sided {
    side?: 'base';
}
/**
 * Where the cache lives. Any entry may be dropped at any time, and an outdated one does no harm.
 * A store that is damaged or out of space must miss rather than throw or give a wrong value.
 */
export interface Storage {
    get(key: string): string | undefined;
    set(key: string, value: string): void;
    /** Writes what is pending. */
    close(): Promise<void>;
}
export interface ContractTest {
    name: string;
    /** Rejects where the storage breaks the contract. */
    run: () => Promise<void>;
}
/** A commit, with what it takes to tell which of two is newer in a clone that has only one of them. */
export interface Revision {
    commit: string;
    /** The committer's date, in seconds since 1970. */
    committedAt: number;
    /** The nearest ones, as far as the publisher's clone knew them. */
    ancestors: string[];
}
/** Everything that one repository tells the others. */
export interface Publication {
    repo: string;
    revision: Revision;
    /** The version of the snapshot format that the bodies are in. */
    version: number;
    entries: {
        keys: string[];
        body: string;
    }[];
}
export interface StoredEntry extends Pick<Publication, 'repo' | 'version'> {
    body: string;
}
/** Where an organisation's repositories meet. Unlike the cache it never fails in silence: it throws `StoreError`. */
export interface SharedStore {
    /** Creates or updates whatever `revisionOf` and `replace` need. Many may call it at once. */
    migrate(): Promise<void>;
    revisionOf(repo: string): Promise<Revision | undefined>;
    /**
     * Replaces all of a repository's entries at once, provided that its stored commit is still `expected`.
     * False where someone else got there first.
     */
    replace(publication: Publication, expected: string | undefined): Promise<boolean>;
    /** Each entry that has one of the keys, once, by repository and then in the order of publishing. */
    find(keys: string[], exceptRepos: string[]): Promise<StoredEntry[]>;
    close(): Promise<void>;
}
export declare function exportSnapshot(options?: ExportOptions): Promise<string>;
export declare function publishSnapshot(options?: PublishOptions): Promise<Published>;
/** A client for the `sharedStore` option. Whoever opens it closes it. */
export declare function openPostgresStore(url: string, timeoutMs: number): Promise<SharedStore>;
/** Judges a change: what it took away that is still needed, and what it needs that does not exist. */
export declare function check(options?: CheckOptions): Promise<Report>;
/** Audits one commit, or the work tree, for everything that is already broken. */
export declare function scan(options?: RunOptions): Promise<Report>;
/** Stitchgate cannot run as asked. The shells show the cause and the remedy, and no stack trace. */
export declare class UsageError extends Error {
    readonly remedy: string;
    constructor(cause: string, remedy: string);
}
/** The store cannot be used. The message holds no part of its URL. */
export declare class StoreError extends UsageError {
}
/** `open` is called several times, never before the last store is closed, and has to reach the same data. */
export declare function storageContract(open: () => Storage | Promise<Storage>): ContractTest[];
/** A cache that lasts as long as the object does. */
export declare function memoryStorage(): Storage;
/** A shared store for several repositories that one process checks. */
export declare function memorySharedStore(): SharedStore;
