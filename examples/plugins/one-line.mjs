// A formatter. `--format one-line` prints `path:line: level: message`, which editors can jump to.

/** @type {import('stitchgate').Plugin} */
export default {
  name: 'one-line',
  formatters: [
    {
      name: 'one-line',
      format: ({ mode, findings }) =>
        findings
          .filter(({ state }) => mode === 'scan' || state === 'new')
          .map(
            ({ anchor, level, message, rule }) =>
              `${anchor.path}:${anchor.line}: ${level}: ${message} [${rule}]`,
          )
          // Names come from the repository, and may hold characters that a terminal would obey.
          .map((line) => `${line.replace(/\p{Cc}/gu, ' ')}\n`)
          .join(''),
    },
  ],
};
