import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { GuessPart } from '../../engine/oracles/person/testimony.js';
import type { Lesson } from './lesson.js';

const EFFECTS = [
  ['wider', 'Allow more'],
  ['narrower', 'Allow less'],
] as const;

/** A guess in plain words. Each part opens the ways to widen or narrow it. */
export function GuessParts({
  lesson,
  parts,
  provisos = [],
}: {
  lesson: Lesson;
  parts: readonly GuessPart[];
  provisos: readonly string[] | undefined;
}): VNode {
  const [open, setOpen] = useState<number>();
  const changes = open === undefined ? undefined : parts.at(open)?.changes;
  return (
    <div class="well stack tight">
      <div class="row parts whole" role="group" aria-label="The guess in words">
        {parts.map(({ text }, at) => (
          <button
            key={at}
            type="button"
            aria-expanded={at === open}
            onClick={() => setOpen(at === open ? undefined : at)}
          >
            {text}
          </button>
        ))}
      </div>
      {provisos.length > 0 && <p>{provisos.join('; ')}</p>}
      {!changes && <p class="hint">Pick a part to widen or narrow it.</p>}
      {changes?.length === 0 && (
        <p class="hint">Your answers leave no choice here. Change one, or try a word below.</p>
      )}
      {EFFECTS.filter(([effect]) => changes?.some((change) => change.effect === effect)).map(
        ([effect, label]) => (
          <div key={effect} class="row parts" role="group" aria-label={label}>
            <span class="hint">{label}</span>
            {changes
              ?.filter((change) => change.effect === effect)
              .map(({ text, pattern }) => (
                <button
                  key={pattern}
                  type="button"
                  aria-disabled={lesson.unsettled}
                  onClick={() => lesson.unsettled || lesson.tell('change', { pattern })}
                >
                  {text}
                </button>
              ))}
          </div>
        ),
      )}
    </div>
  );
}
