import { decodeHTMLStrict } from 'entities/decode';
import type { Token } from './tokens.js';

/** The attributes that bear on the language. Values other than labels and `root` are in lower case. */
export interface Attributes {
  /** As Graphviz would show it, with `\n` between lines. */
  label?: string;
  htmlLabel?: boolean;
  /** A label beside the node or edge. */
  xlabel?: string;
  shape?: string;
  style?: string;
  peripheries?: string;
  dir?: string;
  root?: string;
  initial?: string;
  accepting?: string;
}

const SYNONYMS = new Map<string, Exclude<keyof Attributes, 'htmlLabel'>>([
  ...(['label', 'xlabel', 'shape', 'style', 'peripheries', 'dir', 'root'] as const).map(
    (key) => [key, key] as const,
  ),
  ...['taillabel', 'headlabel'].map((name) => [name, 'xlabel'] as const),
  ...['initial', 'isinitial', 'init', 'start', 'isstart'].map((name) => [name, 'initial'] as const),
  ...['accepting', 'isaccepting', 'accept', 'final', 'isfinal'].map((name) => [name, 'accepting'] as const),
]);

export function setAttribute(
  attributes: Attributes,
  name: string,
  value: Pick<Token, 'kind' | 'text'>,
): void {
  const key = SYNONYMS.get(name.toLowerCase().replace('_', ''));
  if (key === undefined) return;
  if (key === 'label') attributes.htmlLabel = value.kind === 'html';
  if (key === 'label' || key === 'xlabel') {
    attributes[key] = value.kind === 'html' ? htmlText(value.text) : plainText(value.text);
  } else {
    // No real shape or style is this long, and each node that inherits one looks through it.
    attributes[key] = key === 'root' ? value.text : value.text.slice(0, 200).toLowerCase();
  }
}

export function isTrue(value: string | undefined): boolean {
  return value !== undefined && value.length < 5 && /^(true|yes|1)$/i.test(value);
}

/** An unknown escape keeps its backslash, as whoever wrote `\d` or `\epsilon` meant it to. */
function plainText(text: string): string {
  return text.replace(/\\(?:\\|lambda|[nlr])|&#?\w+;/g, (found) => {
    if (found.startsWith('&')) return decodeHTMLStrict(found);
    return found === '\\lambda' ? found : found === '\\\\' ? '\\' : '\n';
  });
}

/** Rows and line breaks become lines, and cells are set apart by spaces. */
function htmlText(html: string): string {
  const text = html.replace(/\s+/g, ' ').replace(/<(\/?\w*)[^<>]*>/g, (_, tag: string) => {
    return /^(br|\/tr)$/i.test(tag) ? '\n' : /^\/td$/i.test(tag) ? ' ' : '';
  });
  return decodeHTMLStrict(text.replace(/ +/g, ' '));
}
