// A parser. `topics.json` declares Kafka topics, and code may use only those.

/** @type {(options: { files?: string[] }) => import('stitchgate').Plugin} */
export default ({ files = ['**/topics.json'] }) => ({
  name: 'kafka-topics',
  parsers: [{ name: 'topics', files, parse: parseTopics }],
  extractors: [
    {
      name: 'uses',
      language: 'python',
      query: `
        (call
          function: (attribute object: (identifier) @client attribute: (identifier) @method)
          arguments: (argument_list . (string . (string_start) . (string_content) @topic . (string_end)))
          (#any-of? @client "producer" "consumer")
          (#any-of? @method "send" "subscribe"))`,
      extract: ({ topic }) => ({
        edges: [{ from: `kafka:${topic.text}`, line: topic.line, required: true }],
      }),
    },
  ],
});

function parseTopics({ text }) {
  let topics;
  try {
    topics = JSON.parse(text) ?? {};
  } catch {
    return { unparsable: { reason: 'not valid JSON' } };
  }
  const lines = text.split('\n');
  return {
    nodes: Object.entries(topics).map(([name, settings]) => ({
      id: `kafka:${name}`,
      type: 'topic',
      line: lines.findIndex((line) => line.includes(`"${name}"`)) + 1 || 1,
      definition: JSON.stringify(settings),
    })),
  };
}
