type Style = Record<'bold' | 'dim' | 'red' | 'yellow', (text: string) => string>;

/** Control characters, line separators, and the marks that reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Text that stays on its line and cannot drive the terminal. All data passes through this before it is shown. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (found) => SHORT_ESCAPES[found] ?? `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function styleOf(stream: NodeJS.WriteStream): Style {
  const isColoured = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  const code = (on: number) => (text: string) => (isColoured ? `\x1b[${on}m${text}\x1b[0m` : text);
  return { bold: code(1), dim: code(2), red: code(31), yellow: code(33) };
}

/** For standard output. Plain in a pipe and under NO_COLOR. */
export const style: Style = styleOf(process.stdout);
export const errorStyle: Style = styleOf(process.stderr);

export function warn(message: string): void {
  process.stderr.write(`${errorStyle.yellow('warning:')} ${message.split('\n').map(printable).join('\n')}\n`);
}
