import { TextDecoder } from 'node:util';
import { InputError, type Location } from '@concordat/diagnostics';

interface Encoding {
  /** As `TextDecoder` names it. */
  readonly name: string;
  /** The length of the byte-order mark. */
  readonly markBytes: number;
  /** The file declares ASCII, which tools also write over UTF-8 and Latin-1. */
  readonly isAscii?: boolean;
}

const XML_DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;

/** The encoding that a file's first bytes show or declare. UTF-8 when they do neither. */
export function detectEncoding(head: Buffer, file: string): Encoding {
  const mark = head.toString('hex', 0, 4);
  if (mark === 'fffe0000' || mark === '0000feff') {
    throw new InputError('the file is in UTF-32, which is not supported. Save it as UTF-8', { file });
  }
  if (mark.startsWith('efbbbf')) return { name: 'utf-8', markBytes: 3 };
  if (mark.startsWith('fffe')) return { name: 'utf-16le', markBytes: 2 };
  if (mark.startsWith('feff')) return { name: 'utf-16be', markBytes: 2 };
  // Every syntax starts with an ASCII character, which UTF-16 pairs with a zero byte.
  if (head[0] > 0 && head[1] === 0) return { name: 'utf-16le', markBytes: 0 };
  if (head[0] === 0 && head[1] > 0) return { name: 'utf-16be', markBytes: 0 };

  const declared = XML_DECLARATION.exec(head.toString('latin1', 0, 512))?.[1];
  // A declaration of UTF-16 that can be read byte by byte was left behind by a conversion.
  if (declared === undefined || /^utf-?(8|16)/i.test(declared)) return { name: 'utf-8', markBytes: 0 };
  if (/^(us-)?ascii/i.test(declared)) return { name: 'utf-8', markBytes: 0, isAscii: true };
  try {
    return { name: new TextDecoder(declared.replace(/^latin-1$/i, 'latin1')).encoding, markBytes: 0 };
  } catch {
    throw new InputError(`the declared encoding ${declared} is not supported. Save the file as UTF-8`, {
      file,
      line: 1,
    });
  }
}

export function strictDecoder(encoding: string): TextDecoder {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}

export function locateOffset(text: string, offset: number, file: string, firstLine = 1): Location {
  const before = text.slice(0, offset).split(/\r\n?|\n/);
  const start = before[before.length - 1];
  const rest = /^[^\r\n]*/.exec(text.slice(offset))?.[0] ?? '';
  return { file, line: firstLine + before.length - 1, column: start.length + 1, text: start + rest };
}

/** The error for the first bytes that do not decode. `bytes` start with a character on line `firstLine`. */
export function undecodableError(bytes: Uint8Array, encoding: string, file: string, firstLine = 1): InputError {
  const decodeUpTo = (end: number): string => strictDecoder(encoding).decode(bytes.subarray(0, end), { stream: true });
  let good = 0;
  for (let bad = bytes.length + 1; bad - good > 1; ) {
    const middle = (good + bad) >>> 1;
    try {
      decodeUpTo(middle);
      good = middle;
    } catch {
      bad = middle;
    }
  }
  const before = decodeUpTo(good);
  const shown = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes.subarray(0, good + 400));
  const location = locateOffset(shown.replaceAll('\ufffd', '?'), before.length, file, firstLine);
  if (encoding !== 'utf-8') return new InputError(`these bytes are not valid ${encoding.toUpperCase()}`, location);
  const byte = bytes[Buffer.byteLength(before)].toString(16).toUpperCase();
  return new InputError(
    `byte 0x${byte} is not valid UTF-8. The file may be in Latin-1 or Windows-1252: save it as UTF-8`,
    location,
  );
}
