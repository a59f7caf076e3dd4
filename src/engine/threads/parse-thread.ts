// The script of a thread in the parse pool.
import { workerData, type MessagePort } from 'node:worker_threads';
import { isDefined } from '../../model/collections.js';
import { startTreeSitter } from '../../syntax/tree-sitter.js';
import { BUILT_IN } from '../registry.js';
import { runJob } from './parse-job.js';
import { claims, jobId, type Batch, type Reply } from './parse-pool.js';

const port = workerData as MessagePort;
const byName = new Map(BUILT_IN.parsers.map((parser) => [parser.name, parser]));

await startTreeSitter();
port.on('message', (batch: Batch) => {
  for (const at of claims(batch)) {
    const job = batch.jobs[at];
    if (!job) continue;
    const parsers = job.parsers.map((name) => byName.get(name)).filter(isDefined);
    port.postMessage({ job: jobId(batch, at), parsed: runJob({ ...job, parsers }) } satisfies Reply);
  }
});
