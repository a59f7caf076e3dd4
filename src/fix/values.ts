// Whether a line that a rename touches may be shown, which it may only if it holds nothing but names.
import { looksSecret } from '../model/secrets.js';

const HOLE = '\0';
const TOKEN = /[\w.\0/-]+/g;
/** `key: NAME`, `- name: "NAME"`, `host = var.NAME`, `HOST: ${NAME}` */
const SETTING = /^[\s-]*(?:"?[\w.]+"? *[:=] *)?["'${]*\0["'}]*,?$/;
/** `host = os.environ["NAME"]`, `connect(process.env.NAME);` */
const CODE = /^[\w\s.,:=?!()[\]{}\0]*;?$/;
/** `resource "aws_db_instance" "main" {`, `statement {`, `{` */
const OPENER = /^\s*(?:(?:resource|module|statement)(?: "[\w-]+")* )?\{$/;
const READ = /[([]["']\0["'][)\]]|env\.\0/;

/** `names` are the renamed words of the line. Where it cannot be told, the answer is yes. */
export function mayShowValue(line: string, names: string[]): boolean {
  if (looksSecret(line)) return true;
  if (OPENER.test(line)) return false;
  const marked = names.reduce((text, name) => text.replaceAll(name, HOLE), line.trimEnd());
  // `var.NAME` and `module.db.NAME` are names all through.
  const shape = marked.replace(TOKEN, (token) =>
    /^(?:var|local|module|data)\.[\w.]*\0[\w.]*$/.test(token) ? HOLE : token,
  );
  if (SETTING.test(shape)) return false;
  return !READ.test(shape) || /\b\d/.test(shape) || !CODE.test(shape.replace(/["']\0["']/g, HOLE));
}
