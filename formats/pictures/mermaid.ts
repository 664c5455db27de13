import { hasBit, membersOf } from '../../automata/bitset.js';
import type { Nfa } from '../../automata/nfa/nfa.js';
import { pictureEdges } from './edges.js';

/** A flowchart, as Mermaid's state diagrams have no double circle. */
export function writeMermaid(nfa: Nfa): string {
  const states = Array.from({ length: nfa.size }, (_, state) =>
    hasBit(nfa.accepting, state) ? `s${state}(((${state})))` : `s${state}((${state}))`,
  );
  const starts = membersOf(nfa.initial).map((state) => `start${state}[ ]:::hidden --> s${state}`);
  const edges = pictureEdges(nfa).map(
    ({ from, to, lines }) => `s${from} -->|"${lines.map(escapeLabel).join('<br>')}"| s${to}`,
  );
  const body =
    nfa.size === 0 ? ['empty["no states: the language is empty"]'] : [...states, ...starts, ...edges];
  return ['flowchart LR', ...body, 'classDef hidden fill:none,stroke:none'].join('\n  ') + '\n';
}

/** Mermaid reads labels as Markdown and HTML, so all other punctuation goes as character codes. */
function escapeLabel(text: string): string {
  return text.replace(/[^\p{L}\p{N} ,/␣]/gu, (character) => `#${character.codePointAt(0) ?? 0};`);
}
