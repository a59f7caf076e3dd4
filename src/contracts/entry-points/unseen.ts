// The instructions of a Dockerfile that may put a file anywhere, which playing it through does not show.
import type { Opening } from '../../model/deployment.js';
import { digest } from '../../model/digest.js';
import type { Facts, Parser } from '../../model/project.js';

const INSTRUCTION = /^[ \t]*(?:RUN|COPY|ADD)\b(?:.*\\\r?\n)*.*/gim;
const MOVES_FILES = /\s(?:mv|cp|ln|tar|unzip|rsync|git clone)\s|--from=|<<|^\s*ADD\b|^\s*COPY\b.*\$/i;
const FILE_NAME = /(?<![\w-])[\w-]+\.\w{2,4}\b/g;

interface UnseenFacts extends Facts {
  openings: Opening[];
  /** Digests of the file names that its RUN instructions mention, other than to set permissions. */
  mentions: string[];
}

export const unseenFilesParser: Parser<UnseenFacts> = {
  name: 'dockerfile-unseen-files',
  matches: () => false,
  parse({ path, text }) {
    const instructions = text.match(INSTRUCTION) ?? [];
    const reason = `${path} may put it there in a way that is not followed`;
    const commands = instructions.filter((one) => /^\s*RUN\b/i.test(one)).flatMap((one) => one.split(/&&|;/));
    return {
      openings: instructions
        .filter((one) => MOVES_FILES.test(one))
        .map((one) => ({ site: { path, line: 1 }, reason, digest: digest(one.replace(/\s+/g, ' ')) })),
      mentions: commands
        .filter((command) => !/\bch(?:mod|own)\b/.test(command))
        .flatMap((command) => command.match(FILE_NAME) ?? [])
        .map(digest),
    };
  },
};
