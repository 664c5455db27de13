import type { VNode } from 'preact';
import { Card } from '../ui/card.js';
import { Segments } from '../ui/segments.js';
import { Store, useStore } from '../ui/store.js';
import { Batch } from './batch.js';
import type { MembershipProps } from './membership-props.js';
import { OneWord } from './one-word.js';

const VIEWS = [
  [false, 'One by one'],
  [true, 'As a list'],
] as const;

/** The choice outlasts the guesses that come between batches. */
const prefersList = new Store(false);

export function Membership(props: MembershipProps): VNode {
  // Of a format, each word is chosen by the answer before it.
  const hasList = props.guessWithin === undefined;
  const asList = useStore(prefersList) && hasList;
  return (
    <Card
      class="membership"
      title={asList ? 'Which words are in the language?' : 'Is this word in the language?'}
      tools={
        hasList && (
          <Segments
            label="View"
            options={VIEWS}
            value={asList}
            onChange={(list) => (prefersList.value = list)}
          />
        )
      }
    >
      {asList ? <Batch {...props} /> : <OneWord {...props} />}
    </Card>
  );
}
