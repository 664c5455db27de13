import { SaxesParser } from 'saxes';
import { checkLimit } from '../common/limits.js';
import { lineAt, lineError } from '../common/source-text.js';

/** Names of elements and attributes are in lower case. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  readonly children: Element[];
  readonly line: number;
  text: string;
}

/** The root element. Entities that a DOCTYPE declares are never expanded. */
export function parseXml(source: string): Element {
  const text = source.trimStart();
  const linesAbove = lineAt(source, source.length - text.length) - 1;
  const parser = new SaxesParser();
  const open: Element[] = [{ name: '', attributes: {}, children: [], line: 0, text: '' }];
  const addText = (piece: string): void => void (open[open.length - 1].text += piece);

  parser.on('opentag', (tag) => {
    checkLimit('levels of nesting', open.length);
    const attributes = Object.fromEntries(
      Object.entries(tag.attributes).map(([key, value]) => [key.toLowerCase(), value]),
    );
    const element = {
      name: tag.name.toLowerCase(),
      attributes,
      children: [],
      line: parser.line + linesAbove,
      text: '',
    };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    throw lineError(
      parser.line + linesAbove,
      `not valid XML: ${message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200)}`,
    );
  });
  parser.write(text).close();
  return open[0].children[0];
}

export function childrenNamed(parent: Element | undefined, ...names: string[]): Element[] {
  return parent?.children.filter(({ name }) => names.includes(name)) ?? [];
}

export function childNamed(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find((child) => child.name === name);
}

/** The trimmed text of a child, which is empty if there is none. */
export function textOf(parent: Element | undefined, name: string): string {
  return childNamed(parent, name)?.text.trim() ?? '';
}
