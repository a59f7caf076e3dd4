// Rails runs the YAML files of `config/` through ERB.
import { STAGES } from '../../../conventions/stages.js';

export const RAILS_YAML = /(^|\/)config\/(settings\/)?[\w.-]+\.yml(\.erb)?$/;

const TAG = /<%(=?)-?([^]*?)(?:-?%>|$)/g;
/** Rails spells its environments out. A section called `sandbox` or `live` is some service's mode. */
const ENVIRONMENT_SECTION = new RegExp(String.raw`^(${Object.keys(STAGES).join('|')}):\s*$`);

/** The Ruby in such a file, on the lines where it stands, with each environment's section under its condition. */
export function rubyInYaml(text: string): string | undefined {
  if (!text.includes('<%') || !text.includes('ENV')) return undefined;
  const lines = text.replace(/^[ \t]*#.*/gm, '').split('\n');
  const code = codeOf(lines.join('\n')).split('\n');
  let closing = '';
  const sectioned = lines.map((line, index) => {
    if (!/^[\w:]/.test(line)) return code[index] ?? '';
    const environment = ENVIRONMENT_SECTION.exec(line)?.[1];
    const start = closing + (environment ? `if Rails.env.${environment}?;` : '');
    closing = environment ? 'end;' : '';
    return start + (code[index] ?? '');
  });
  return `${sectioned.join('\n')}\n${closing}`;
}

function codeOf(template: string): string {
  const lineEnds = (text: string): string => text.replace(/[^\n]/g, '');
  let code = '';
  let end = 0;
  for (const { 0: tag, 1: prints, 2: body = '', index } of template.matchAll(TAG)) {
    const statement = prints ? `emit((${body}));` : `${body};`;
    code += lineEnds(template.slice(end, index)) + (/^[#%]/.test(body) ? lineEnds(body) : statement);
    end = index + tag.length;
  }
  return code;
}
