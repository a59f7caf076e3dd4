// A stand-in for the Actions cache service: version 2, as on github.com, and version 1, as on GHES.
import { serve, type Reply, type Request } from './server.js';

interface Entry {
  key: string;
  version: string;
  archive: Buffer;
}

export class CacheService {
  url = '';
  entries: Entry[] = [];
  /** The keys that were restored. */
  hits: string[] = [];
  /** Given in place of every answer. */
  fault?: Reply;

  async start() {
    this.url = await serve((request) => this.fault ?? this.answer(request));
    return this;
  }

  /** The toolkit takes any server for GHES but github.com and those named `*.localhost`. */
  environment(version: 1 | 2) {
    const token = { ACTIONS_RUNTIME_TOKEN: 'runtime-token' };
    if (version === 1) return { ...token, ACTIONS_CACHE_URL: `${this.url}/` };
    return {
      ...token,
      ACTIONS_RESULTS_URL: `${this.url}/`,
      ACTIONS_CACHE_SERVICE_V2: 'true',
      GITHUB_SERVER_URL: this.url.replace('127.0.0.1', 'github.localhost'),
    };
  }

  private answer(request: Request): Reply {
    const { pathname } = request.url;
    if (pathname.startsWith('/twirp/')) return { status: 200, body: this.version2(request) };
    if (pathname.startsWith('/_apis/')) return this.version1(request);
    const entry = this.entries[Number(pathname.split('/').at(-1)) - 1];
    if (request.method !== 'PUT') return { status: 200, body: entry.archive };
    entry.archive = request.body;
    return { status: 201 };
  }

  private version2({ url, body }: Request) {
    const { key, version, restore_keys: restoreKeys = [] } = JSON.parse(body.toString());
    if (url.pathname.endsWith('/FinalizeCacheEntryUpload')) return { ok: true, entry_id: '1' };
    if (url.pathname.endsWith('/CreateCacheEntry')) {
      const id = this.reserve(key, version);
      return id ? { ok: true, signed_upload_url: this.blobUrl(id) } : { ok: false };
    }
    const hit = this.find([key, ...restoreKeys], version);
    return hit ? { ok: true, matched_key: hit.key, signed_download_url: hit.url } : { ok: false };
  }

  private version1({ method, url, body }: Request): Reply {
    const last = url.pathname.split('/').at(-1);
    if (last === 'cache') {
      const hit = this.find(url.searchParams.get('keys')!.split(','), url.searchParams.get('version')!);
      return hit ? { status: 200, body: { cacheKey: hit.key, archiveLocation: hit.url } } : { status: 204 };
    }
    if (last === 'caches') {
      const { key, version } = JSON.parse(body.toString());
      const cacheId = this.reserve(key, version);
      return cacheId ? { status: 201, body: { cacheId } } : { status: 409 };
    }
    if (method === 'PATCH') this.entries[Number(last) - 1].archive = body;
    return { status: 204 };
  }

  /** Entries never change, so a key can be taken once. */
  private reserve(key: string, version: string) {
    if (this.entries.some((entry) => entry.key === key)) return undefined;
    return this.entries.push({ key, version, archive: Buffer.alloc(0) });
  }

  /** The newest entry that the first possible key is a prefix of. */
  private find(keys: string[], version: string) {
    const index = keys
      .map((key) =>
        this.entries.findLastIndex((entry) => entry.version === version && entry.key.startsWith(key)),
      )
      .find((found) => found !== -1);
    if (index === undefined) return undefined;
    this.hits.push(this.entries[index].key);
    return { key: this.entries[index].key, url: this.blobUrl(index + 1) };
  }

  private blobUrl(id: number) {
    return `${this.url}/account/container/${id}`;
  }
}
