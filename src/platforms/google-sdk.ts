// The calls of Google Cloud's client libraries that name a resource.
import { lookup } from '../model/collections.js';
import type { Sdk } from './sdk.js';

/** By the method's name in lower case: what it names, and which argument does. Python's paths start with the project. */
const NAMING: Record<string, [type: string, position: number]> = {
  topic: ['google/topic', 0],
  topic_path: ['google/topic', 1],
  subscription: ['google/subscription', 0],
  subscription_path: ['google/subscription', 1],
  bucket: ['google/bucket', 0],
  get_bucket: ['google/bucket', 0],
  queuepath: ['google/task-queue', 2],
  queue_path: ['google/task-queue', 2],
};

const PACKAGE = String.raw`(@google-cloud/|google\.cloud|cloud\.google\.com/go)`;

export const googleSdk: Sdk = {
  hint: PACKAGE,
  callee: String.raw`^${PACKAGE}.*\(\)\.([tT]opic|[sS]ubscription|(get_)?[bB]ucket|queue)(_path|Path)?$`,
  operationsOf({ path, args }) {
    const isOurs = new RegExp(`^${PACKAGE}`).test(path);
    const [type, position = 0] = lookup(NAMING, path.slice(path.lastIndexOf('.') + 1).toLowerCase()) ?? [];
    return isOurs && type ? [{ actions: [], type, target: args[position]?.value }] : [];
  },
};
