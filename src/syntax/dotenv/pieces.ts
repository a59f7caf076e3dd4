// A value that runs on over several lines without quotes leaves pieces that look like names. Names are shown.
import { looksSecret, mayBeSecret } from '../../model/secrets.js';

export interface Line {
  /** Absent where the line does not start with a name. */
  name?: string;
  hasSeparator: boolean;
  /** The rest of the line. */
  written: string;
  isQuoted: boolean;
}

const CAPITALS = /^[A-Z_][A-Z\d_]*$/;
const BASE64_PADDING = /^={0,2}$/;

/**
 * Gives a test for each line in turn.
 *
 *     API_TOKEN=eyJhbGciOi
 *     JIUzI1NiIs                 a piece: no name is spelt like that
 *     X7Q2==                     a piece: it follows one, and ends as base64 does
 */
export function pieceDetector(): (line: Line) => boolean {
  let isInKey = false;
  let followsSecret = false;
  return (line) => {
    const { name, written, isQuoted } = line;
    const isPiece =
      name !== undefined && (isInKey ? !name.includes('_') : isStray(name, line, followsSecret));
    const staysInKey = isInKey && (isPiece || name === undefined);
    isInKey = (staysInKey || (!isQuoted && written.includes('-----BEGIN'))) && !written.includes('-----END');
    followsSecret = name === undefined || isPiece || (!isQuoted && mayBeSecret(name, written));
    return isPiece;
  };
}

function isStray(name: string, { hasSeparator, written, isQuoted }: Line, followsSecret: boolean): boolean {
  const isOneWord = !name.includes('_');
  if (!hasSeparator) return !CAPITALS.test(name) || looksSecret(name) || (followsSecret && isOneWord);
  if (isQuoted || !BASE64_PADDING.test(written)) return false;
  // `DEBUG=` is an empty variable, even after a secret.
  const isWord = written === '' && /^([A-Z]+|[a-z]+)$/.test(name);
  return looksSecret(name) || (followsSecret && isOneWord && !isWord);
}
