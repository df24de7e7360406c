import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { InputError } from '@concordat/diagnostics';
import { detectEncoding, strictDecoder, undecodableError } from './encoding.ts';

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'no permission to read the file',
};

export function unreadableFileError(error: unknown, file: string): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(FILE_FAULTS[code] ?? `the file cannot be read: ${message}`, { file });
}

/** Text from UTF-8, UTF-16 or what an XML declaration names, without its byte-order mark. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const detected = detectEncoding(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), file);
  const body = bytes.subarray(detected.markBytes);
  const name = detected.isAscii && !isUtf8(body) ? 'windows-1252' : detected.name;
  try {
    // Unless it streams, some versions of Node decode Windows-1252 as ISO-8859-1.
    const decoder = strictDecoder(name);
    return decoder.decode(body, { stream: true }) + decoder.decode();
  } catch {
    throw undecodableError(body, name, file);
  }
}

export async function readText(path: string): Promise<string> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw unreadableFileError(error, path);
  });
  return decodeText(bytes, path);
}
