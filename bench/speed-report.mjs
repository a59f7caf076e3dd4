// The measurements, and how they stand against the targets, as Markdown.
import { availableParallelism, cpus, totalmem } from 'node:os';

const count = (number) => Math.round(number).toLocaleString('en-US');
const seconds = (number) => `${number.toFixed(number < 10 ? 2 : 1)} s`;
const times = (ratio) => `${ratio.toFixed(1)}×`;
const megabytes = (number) => `${count(number)} MB`;
const labelOf = ({ name, generated, files }) => (generated ? `${name} ${count(files)}` : name);

/** The absolute targets are set for repositories of about these sizes. */
const isMidSized = ({ files }) => files > 10_000 && files <= 14_000;
const isLarge = ({ files }) => files > 100_000 && files <= 140_000;

function table(header, rows) {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function measurements(results) {
  const columns = {
    Repository: ({ name }) => name,
    Files: ({ files }) => count(files),
    Cold: ({ cold }) => seconds(cold),
    'Parse only': ({ parseOnly }) => seconds(parseOnly),
    'Warm: rename': ({ rename }) => seconds(rename),
    'Warm: edits': ({ edits }) => seconds(edits),
    'Warm: documents': ({ documents }) => seconds(documents),
    '`node -e 0`': ({ node }) => `${node.toFixed(3)} s`,
    'Peak memory': ({ peakMegabytes }) => megabytes(peakMegabytes),
    Cache: ({ cacheMegabytes }) => `${cacheMegabytes.toFixed(1)} MB`,
  };
  const rows = results.map((result) => Object.values(columns).map((cell) => cell(result)));
  return table(Object.keys(columns), rows);
}

function targets(results) {
  const row = (measure, where, value, limit, format = times) => [
    ...[measure, where, format(value), format(limit)],
    value <= limit ? 'met' : '**missed**',
  ];
  const each = (among, measure, valueOf, limit, format) =>
    among.map((result) => row(measure, labelOf(result), valueOf(result), limit, format));
  const generated = results.filter((result) => result.generated);
  const growth = (measure, key, limit) =>
    generated.flatMap((small) =>
      generated
        .filter(({ files }) => files === 10 * small.files)
        .map((big) =>
          row(measure, `${count(small.files)} to ${count(big.files)}`, big[key] / small[key], limit),
        ),
    );
  const midSized = results.filter(isMidSized);
  const peakOf = ({ peakMegabytes }) => peakMegabytes;
  return table(
    ['Measure', 'Repository', 'Measured', 'At most', 'Target'],
    [
      ...each(midSized, 'Warm rename ÷ `node -e 0`', ({ rename, node }) => rename / node, 8),
      ...each(midSized, 'Warm edits ÷ `node -e 0`', ({ edits, node }) => edits / node, 8),
      ...each(results, 'Cold ÷ parse only', ({ cold, parseOnly }) => cold / parseOnly, 1),
      ...growth('Ten times the files, cold', 'cold', 11),
      ...growth('Ten times the files, warm rename', 'rename', 4),
      ...growth('Ten times the files, warm edits', 'edits', 4),
      ...each(midSized, 'Peak memory', peakOf, 500, megabytes),
      ...each(results.filter(isLarge), 'Peak memory', peakOf, 2000, megabytes),
      ...each(results, 'Warm documents ÷ `node -e 0`', ({ documents, node }) => documents / node, 4),
    ],
  );
}

function conditions({ runs, coldRuns }) {
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${count(totalmem() / 2 ** 30)} GB`;
  const certificates = process.env.NODE_EXTRA_CA_CERTS
    ? ' `NODE_EXTRA_CA_CERTS` was set, which slows the start of every Node process, `node -e 0` included.'
    : '';
  return `${machine}; ${process.platform}, Node ${process.version}. Medians of ${runs} warm and ${coldRuns} cold runs.${certificates}`;
}

export function speedReport(results, options) {
  return [conditions(options), measurements(results), targets(results)].join('\n\n');
}
