import { InputError, type Location } from '@concordat/diagnostics';
import { resolve } from 'relative-to-absolute-iri';
import { SaxesParser, type SaxesTagNS } from 'saxes';
import type { Reading } from './reading.ts';
import { XmlEntities } from './xml-entities.ts';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

const SCHEME = /^[A-Za-z][A-Za-z0-9+.-]*:/;

export interface XmlHandler {
  open(tag: SaxesTagNS): void;
  /** One run of text may come in several calls. */
  text(text: string): void;
  close(tag: SaxesTagNS): void;
  /** A comment or processing instruction, as it is written. */
  aside?(markup: string): void;
}

/** An XML parser with bounded entities and located errors. */
export class XmlStream {
  private readonly parser = new SaxesParser({ xmlns: true });

  constructor(private readonly reading: Reading) {}

  get line(): number {
    return this.parser.line;
  }

  error(reason: string, suggestion?: string): InputError {
    return new InputError(reason, this.here(), suggestion);
  }

  resolve(reference: string, base: string): string {
    if (SCHEME.test(reference)) return reference;
    try {
      // The library takes any colon for the end of a scheme.
      return resolve(/^[^#/.].*:/s.test(reference) ? `./${reference}` : reference, base);
    } catch {
      throw this.error(`${JSON.stringify(reference)} cannot be resolved against the base ${base}`);
    }
  }

  async read(texts: AsyncIterable<string>, handler: XmlHandler): Promise<void> {
    const { parser, reading } = this;
    const entities = new XmlEntities(reading.limits, () => this.here());
    parser.ENTITIES = new Proxy({}, { get: (_, name: string): string => entities.use(name, parser.position) });
    let unfinished = 0;
    parser.on('doctype', (doctype) => entities.declare(doctype));
    parser.on('error', ({ message }) => {
      throw this.error(message.replace(/^\d+:\d+: |\.$/g, ''));
    });
    parser.on('opentag', (tag) => {
      unfinished = 0;
      handler.open(tag);
    });
    parser.on('closetag', (tag) => handler.close(tag));
    parser.on('text', (text) => handler.text(text));
    parser.on('cdata', (text) => handler.text(text));
    parser.on('comment', (text) => handler.aside?.(`<!--${text}-->`));
    parser.on('processinginstruction', ({ target, body }) => handler.aside?.(`<?${target}${body && ` ${body}`}?>`));
    let first = true;
    for await (const text of texts) {
      unfinished += text.length;
      // XML forbids space before its declaration, but pasted files have it. Moving it keeps the line numbers.
      parser.write(first ? text.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1') : text);
      first = false;
      reading.checkUnfinished(unfinished, parser.line);
    }
    parser.close();
  }

  private here(): Location {
    return { file: this.reading.file, line: this.parser.line, column: Math.max(1, this.parser.column) };
  }
}
