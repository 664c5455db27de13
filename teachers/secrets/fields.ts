// These run on the server's own thread, so every pattern takes linear time: what is not closed ends with the text.

/** Gives what is to stand in a value's place. `names` are those that lead to it, the outermost first. */
export type Visitor = (value: string, names: readonly string[]) => string;

type Names = readonly string[];

const DEEPEST = 16;
const IN_QUOTES = String.raw`[^"\\]*(?:\\[^][^"\\]*)*`;
const JSON_TOKEN = new RegExp(String.raw`\$?\{[\w:]+\}|"(${IN_QUOTES})"?(\s*:)?|-?\d[\d.eE+-]*|[{}[\]]`, 'g');
const XML_TOKEN = /<!\[CDATA\[(.*?)(?:\]\]>|$)|<(\/?)([\w:.-]+)(?![\w:.-])([^<>]*)>|<[^<>]*>|[^<]+/gs;
const PART = /(; name="([^"\r\n]*)".{0,500}\r?\n(?:.{1,500}\r?\n){0,8}\r?\n)([^]*?)(?=\r?\n--|$)/g;
/** `name=value`, as in a query or a shell, and `name: value`, as in a header, YAML or GraphQL. */
const PAIR = new RegExp(
  String.raw`(?<=^|[?&;,({\s'"])([\p{L}\w.%[\]-]{1,200})(=|: |:(?="))` +
    String.raw`(?:(["'])((?<=")${IN_QUOTES}|[^']*)|((?<==)[^&\r\n]*|[^\r\n'"{]*))`,
  'gu',
);

/** Visits the values in a text: a URL, a form, JSON, XML or a command line. It need not be well formed. */
export function mapFields(text: string, names: Names, visit: Visitor): string {
  if (/^\s*</.test(text)) return mapXml(text, names, visit);
  if (/^content-disposition:/im.test(text)) {
    return text.replace(PART, (_, head: string, name: string, value: string) => {
      return head + mapValue(value, [...names, name], visit);
    });
  }
  const holdsJson = /"\s*:/.test(text);
  if (holdsJson && /^\s*[{[]/.test(text)) return mapJson(text, names, visit);
  const pairs = mapPairs(text, names, visit);
  return holdsJson ? pairs.replace(/(?<!=)\{\s*"[^]*/, (json) => mapJson(json, names, visit)) : pairs;
}

/** Visits a value whole, and then the values in it, if it was left as it is. */
export function mapValue(value: string, names: Names, visit: Visitor): string {
  const visited = visit(value, names);
  return visited === value && names.length < DEEPEST ? mapFields(value, names, visit) : visited;
}

function mapPairs(text: string, names: Names, visit: Visitor): string {
  return text.replace(PAIR, (_, name: string, sign: string, quote?: string, quoted = '', bare = '') => {
    const path = [...names, name];
    const value = quote
      ? quote + mapValue(String(quoted), path, visit)
      : mapEncoded(String(bare), path, visit);
    return name + sign + value;
  });
}

/** A parameter may hold a whole URL or JSON document, percent-encoded. */
function mapEncoded(value: string, names: Names, visit: Visitor): string {
  const plain = value.replace(/%[2-7][\dA-F]/gi, (code) => decodeURIComponent(code));
  const mapped = mapValue(plain, names, visit);
  if (mapped === plain) return value;
  return plain === value ? mapped : mapped.replace(/[ "#%&+=?]/g, encodeURIComponent);
}

function pathOf(names: Names, open: Names): Names {
  return [...names, ...open.slice(-DEEPEST).filter((name) => name !== '')];
}

function mapJson(text: string, names: Names, visit: Visitor): string {
  const open = [''];
  return text.replace(JSON_TOKEN, (token, quoted?: string, colon?: string) => {
    if (token === '{' || token === '[') open.push('');
    else if (token === '}' || token === ']') open.length = Math.max(1, open.length - 1);
    else if (colon) open[open.length - 1] = quoted ?? '';
    else {
      const path = pathOf(names, open);
      const value = quoted?.replace(/\\(["\\])/g, '$1') ?? token;
      const mapped = quoted && path.length > names.length ? mapValue(value, path, visit) : visit(value, path);
      if (mapped !== value) return JSON.stringify(mapped);
    }
    return token;
  });
}

function mapXml(text: string, names: Names, visit: Visitor): string {
  const open: string[] = [];
  return text.replace(XML_TOKEN, (token, data?: string, slash?: string, tag?: string, attributes = '') => {
    const path = pathOf(names, open);
    const inner = (value: string): string =>
      open.length > 0 ? mapValue(value, path, visit) : visit(value, path);
    if (data !== undefined) return `<![CDATA[${inner(data)}${token.slice('<![CDATA['.length + data.length)}`;
    if (!token.startsWith('<')) return token.replace(/\S(?:.*\S)?/s, inner);
    if (slash) open.pop();
    if (slash || tag === undefined) return token;
    const name = /\s(?:name|key|id)=["']([^"']*)/.exec(String(attributes))?.[1] ?? tag;
    if (!token.endsWith('/>')) open.push(name);
    const visitData: Visitor = (value, at) =>
      /^(xmlns|name$|key$|id$)/.test(at[path.length + 1]) ? value : visit(value, at);
    return `<${tag}${mapPairs(String(attributes), [...path, name], visitData)}>`;
  });
}
