import type { Arrow } from '../drawing/drawing.js';
import { linesOf } from '../drawing/labels.js';
import { splitOutsideBrackets } from '../drawing/lists.js';
import { captionOf } from './markers.js';
import type { DotNode } from './parse.js';

export type Move = Pick<Arrow, 'label' | 'output'>;

/** The inputs and outputs that each label of a Mealy machine shows. Labels that show none are left out. */
export function mealyMoves(labels: readonly string[], html: boolean): Map<string, Move[]> {
  // AALpy puts the output below the input, and then a slash is part of the output.
  const stacked =
    html &&
    labels.every((label) => linesOf(label).length === 2) &&
    !labels.every((label) => linesOf(label).every((line) => line.includes('/')));
  // Where every label has a slash between spaces, any other slash is part of an input or output.
  const slash = labels.every((label) => label.includes(' / ')) ? ' / ' : '/';

  const movesOf = (label: string): (Move | undefined)[] => {
    const lines = linesOf(label);
    if (stacked) return [{ label: lines[0].replace(/\/\s*$/, ''), output: lines[1].trim() }];
    // The space is for an empty output, whose own was trimmed.
    const allMoves = (parts: string[]): boolean => parts.every((part) => `${part} `.includes(slash));
    return (allMoves(lines) ? lines : [lines.join(' ')])
      .flatMap((line) => [splitOutsideBrackets(line, ',')].find(allMoves) ?? [line])
      .map((text) => splitMove(text, slash));
  };
  const moves = new Map<string, Move[]>();
  for (const label of labels) {
    const found = movesOf(label);
    if (found.every((move) => move !== undefined)) moves.set(label, found);
  }
  return moves;
}

function splitMove(text: string, slash: string): Move | undefined {
  const outside = slash === '/' ? splitOutsideBrackets(text, '/') : `${text} `.split(slash);
  if (outside.length < 2 || outside[0].trim() === '') return undefined;
  return { label: outside[0], output: outside.slice(1).join(slash).trim() };
}

/** The output that a state of a Moore machine shows: `name|output`, `name / output`, or the output alone. */
export function mooreOutput(state: DotNode): string {
  return fieldOutput(state) ?? captionOf(state);
}

export function looksLikeMoore(states: readonly DotNode[], hasAccepting: boolean): boolean {
  if (states.every((state) => fieldOutput(state) !== undefined)) {
    return !hasAccepting || states.some(({ shape }) => shape?.endsWith('record'));
  }
  // Names would differ from each other, so captions that repeat are outputs.
  const captions = states.map(captionOf);
  return !hasAccepting && !captions.includes('') && new Set(captions).size < captions.length;
}

function fieldOutput(state: DotNode): string | undefined {
  const caption = captionOf(state).replace(/^\{(.*)\}$/s, '$1');
  const cut = caption.includes('|') ? caption.indexOf('|') : caption.indexOf('/');
  return cut === -1 ? undefined : caption.slice(cut + 1).trim();
}
