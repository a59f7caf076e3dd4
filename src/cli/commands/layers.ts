// `layers`, `baseline` and `graph`. Their work is loaded on demand.
import { Option, type Command } from 'commander';
import type { Answer } from '../../commands/triage/commands.js';
import type { GraphOptions } from '../../commands/triage/graph.js';
import type * as Layers from '../../commands/triage/layers.js';
import { parseDepth, withAnalysisFlags, withExample } from '../options.js';
import { printAnswer } from '../output.js';
import type { Terminal } from '../terminal.js';
import { AN_ID, defineQuestion, type QuestionFlags as Flags } from './question.js';

export function addLayerCommands(program: Command, terminal: Terminal): void {
  const respond = async (flags: Flags, ask: (layers: typeof Layers) => Promise<Answer>): Promise<void> => {
    printAnswer(await ask(await import('../../commands/triage/layers.js')), flags, terminal);
  };
  const layers = program.command('layers').description('look into the architecture rules');
  withExample(layers, 'layers members Web', 'layers between Web Data');
  defineQuestion(layers, 'members', 'list what is in a layer, or in each', 'layers members Web')
    .argument('[layer]')
    .action((layer: string | undefined, flags: Flags) => respond(flags, (ask) => ask.members(layer, flags)));
  defineQuestion(layers, 'of', 'list the layers that something is in', 'layers of src/web/app.ts')
    .argument('<id>', AN_ID)
    .action((id: string, flags: Flags) => respond(flags, (ask) => ask.layersOf(id, flags)));
  defineQuestion(layers, 'unassigned', 'list what is in no layer', 'layers unassigned').action(
    (flags: Flags) => respond(flags, (ask) => ask.unassigned(flags)),
  );
  defineQuestion(layers, 'between', 'list what one layer uses of another', 'layers between Web Data')
    .argument('<from>')
    .argument('[to]', 'the default is every other layer')
    .action((from: string, to: string | undefined, flags: Flags) =>
      respond(flags, (ask) => ask.between(from, to, flags)),
    );
  defineQuestion(layers, 'unused', 'list the allowances that nothing needs', 'layers unused').action(
    (flags: Flags) => respond(flags, (ask) => ask.unused(flags)),
  );
  defineQuestion(program, 'baseline', "let today's layer violations stand", 'baseline').action(
    (flags: Flags) => respond(flags, (ask) => ask.writeBaseline(flags)),
  );
}

export function addGraphCommand(program: Command, terminal: Terminal): void {
  const graph = withAnalysisFlags(program.command('graph').description('draw what depends on what'));
  withExample(graph, 'graph --by-layer', 'graph env:DB_HOST --max-depth 2 --format dot')
    .argument('[id...]', `draw only what surrounds these: ${AN_ID}`)
    .addOption(
      new Option('--format <format>', 'how to print it')
        .choices(['mermaid', 'dot', 'json', 'html'])
        .default('mermaid'),
    )
    .addOption(new Option('--by-layer', 'draw each layer as one node').conflicts(['layer', 'maxDepth']))
    .option('--layer <name>', 'draw only the members of one layer')
    .option('--max-depth <links>', 'follow at most this many links from each id', parseDepth)
    .action(async (ids: string[], flags: GraphOptions) => {
      if (flags.byLayer && ids.length > 0) graph.error('error: --by-layer takes no id');
      const { drawGraph } = await import('../../commands/triage/graph.js');
      terminal.out(await drawGraph(ids, flags));
    });
}
