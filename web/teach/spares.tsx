import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { parseWord } from '../../automata/words/word.js';
import { call } from '../api/socket.js';
import { Button } from '../ui/button.js';
import { Card, More } from '../ui/card.js';
import { TextField } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { useStore } from '../ui/store.js';
import { useAction } from '../ui/use-action.js';
import { WordField } from '../words/word-field.js';
import { AnswerImport } from './answer-import.js';
import type { Lesson } from './lesson.js';
import { myName, rename } from './person.js';
import { Rules } from './rules.js';

export function Spares({ lesson }: { lesson: Lesson }): VNode {
  return (
    <>
      <Card class="spares" title="Save yourself questions">
        <p class="hint">Tell what you already know, and it is never asked.</p>
        <More about="Give an example">
          <NewExample lesson={lesson} />
          <AnswerImport lesson={lesson} />
        </More>
        <Rules lesson={lesson} />
      </Card>
      <Signature />
    </>
  );
}

function NewExample({ lesson }: { lesson: Lesson }): VNode {
  const { id: sessionId, alphabet } = lesson.session;
  const [text, setText] = useState('');
  const giving = useAction(async (accepted: boolean) => {
    if (text === '') throw new Error('type a word first, or pick ε for the empty word');
    const answers = [{ word: parseWord(text, alphabet), accepted }];
    if (await lesson.follow(call('answer', { sessionId, answers, by: myName.value }))) setText('');
  });
  return (
    <div class="stack tight">
      <WordField
        label="Example word"
        alphabet={alphabet}
        value={text}
        onChange={setText}
        error={giving.error}
      />
      <div class="row">
        <Button small tone="yes" onClick={() => giving.run(true)}>
          In the language
        </Button>
        <Button small tone="no" onClick={() => giving.run(false)}>
          Not in it
        </Button>
      </div>
    </div>
  );
}

function Signature(): VNode {
  const name = useStore(myName);
  const [text, setText] = useState('');
  return (
    <div class="signature">
      <More about={`Others see you as ${name}`}>
        <Form onSubmit={() => rename(text)}>
          <TextField
            label="Your name"
            prose
            value={text}
            onChange={setText}
            action={<Button>Use it</Button>}
          />
        </Form>
      </More>
    </div>
  );
}
