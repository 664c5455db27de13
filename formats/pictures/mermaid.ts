import { type Picture, stateLines } from './picture.js';

/** A flowchart, as Mermaid's state diagrams have no double circle. */
export function writeMermaid({ states, initial, edges, caption }: Picture): string {
  const nodes = states.map((state, number) => {
    if (state.output !== undefined || state.folded.length > 0)
      return `s${number}(${quoted(stateLines(state, number))})`;
    return state.accepting ? `s${number}(((${number})))` : `s${number}((${number}))`;
  });
  return `${[
    'flowchart LR',
    ...nodes,
    ...initial.map((state) => `start${state}[ ]:::hidden --> s${state}`),
    ...edges.map(({ from, to, lines }) => `s${from} -->|${quoted(lines)}| s${to}`),
    ...(caption.length > 0 ? [`caption[${quoted(caption)}]:::hidden`] : []),
    'classDef hidden fill:none,stroke:none',
  ].join('\n  ')}\n`;
}

/** Mermaid reads labels as Markdown and HTML, so all other punctuation goes as character codes. */
function quoted(lines: readonly string[]): string {
  const escaped = lines.map((line) =>
    line.replace(/[^\p{L}\p{N} ,/␣→]/gu, (character) => `#${character.codePointAt(0) ?? 0};`),
  );
  return `"${escaped.join('<br>')}"`;
}
