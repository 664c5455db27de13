import { CircleHelp, Lightbulb } from 'lucide';
import type { VNode } from 'preact';
import { Button } from '../ui/button.js';
import { useShortcuts } from '../ui/use-shortcuts.js';
import type { Lesson } from './lesson.js';

/** What a person can do with a question other than answer it. */
export function WaysOut({ lesson, onSkip }: { lesson: Lesson; onSkip: () => void }): VNode {
  const guess = (): void => {
    if (!lesson.unsettled) lesson.tell('guess', {});
  };
  useShortcuts({ d: onSkip, '?': onSkip, g: guess });
  const button = { look: 'quiet', busy: lesson.unsettled, disabled: !lesson.online } as const;
  return (
    <div class="row asides">
      <Button {...button} icon={CircleHelp} shortcut="D" onClick={onSkip}>
        I don't know
      </Button>
      <Button {...button} icon={Lightbulb} shortcut="G" onClick={guess}>
        Show your guess now
      </Button>
    </div>
  );
}
