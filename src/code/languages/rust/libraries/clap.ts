// The derives of clap, `#[arg(env = "NAME")]`, and of envconfig, `#[envconfig(from = "NAME")]`.
import { doubtIf } from '../../../../model/doubt.js';
import { MAY_BE_FLAG } from '../../../doubts.js';
import { siteAt } from '../../../evaluate/frame.js';
import { constant, UNKNOWN } from '../../../evaluate/values.js';
import { readVariable } from '../../../evaluate/variables.js';
import { wordingOf } from '../../../evaluate/wording.js';
import { notesOf, type Library } from '../../../settings/library.js';

export const clap: Library = {
  onClass({ expr }, frame) {
    for (const field of expr.fields) {
      const attribute =
        notesOf(field).find((note) => /^#\[(arg|clap|structopt|envconfig)\(/.test(note)) ?? '';
      const env = /[(,]\s*(?:env|from)\s*(?:=\s*"(\w+)"|[,)])/.exec(attribute);
      if (!env) continue;
      const hasDefault =
        /[(,\s]default/.test(attribute) || /^(Option|Vec|bool)\b/.test(wordingOf(field.type));
      readVariable(frame, constant(env[1] ?? field.name.toUpperCase()), siteAt(frame, field.line), {
        unset: 'raises',
        fallback: hasDefault ? UNKNOWN : undefined,
        doubts: doubtIf(/\b(long|short)\b/.test(attribute) && !hasDefault, MAY_BE_FLAG),
      });
    }
  },
};
