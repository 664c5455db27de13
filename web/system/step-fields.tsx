import { Plus, X } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { Button } from '../ui/button.js';
import { More } from '../ui/card.js';
import { Checkbox, TextField } from '../ui/field.js';
import { EMPTY_STEP, type StepDraft, type SystemProps } from './system-draft.js';

/** A service with state: a request that resets it, and one for each step. */
export function StepFields({ draft: { steps }, change, bind, errorOf }: SystemProps): VNode {
  return (
    <>
      <TextField
        label="Address"
        placeholder="http://localhost:8080"
        hint="Cookies are kept from each reset to the next."
        {...bind('base')}
      />
      <Step
        title="The reset"
        label="Request that starts afresh"
        placeholder="POST /reset"
        {...bind('reset')}
      />
      {steps.map((step, i) => {
        const onChange = (changed: StepDraft): void => change({ steps: steps.with(i, changed) });
        const remove = steps.length > 1 && (
          <Button
            icon={X}
            label={`Remove step ${i + 1}`}
            look="quiet"
            onClick={() => change({ steps: steps.toSpliced(i, 1) })}
          />
        );
        return (
          <Step
            key={i}
            title={`Step ${i + 1}`}
            label="Request"
            placeholder="POST /login"
            value={step}
            onChange={onChange}
            error={errorOf(`step ${i}`)}
            action={remove}
          >
            <TextField
              label={`Step ${i + 1}`}
              placeholder="login"
              value={step.name}
              onChange={(name) => onChange({ ...step, name })}
            />
          </Step>
        );
      })}
      <div class="row spread">
        <Button icon={Plus} small onClick={() => change({ steps: [...steps, EMPTY_STEP] })}>
          Add a step
        </Button>
        <Checkbox
          label="Each reset opens a visit of its own, so several may run at once"
          {...bind('isolated')}
        />
      </div>
    </>
  );
}

interface StepProps {
  title: string;
  label: string;
  placeholder: string;
  value: StepDraft;
  onChange: (step: StepDraft) => void;
  error: Error | undefined;
  action?: ComponentChildren;
  /** The field for its name. */
  children?: ComponentChildren;
}

function Step({ title, value, onChange, children, ...request }: StepProps): VNode {
  const bind = (key: keyof StepDraft) => ({
    value: value[key],
    onChange: (text: string) => onChange({ ...value, [key]: text }),
  });
  return (
    <div class="stack tight" role="group" aria-label={title}>
      <div class={children ? 'named-step' : undefined}>
        {children}
        <TextField {...request} {...bind('request')} />
      </div>
      <More about="Body, and values to keep" open={value.body + value.captures !== ''}>
        <div class="halves">
          <TextField label="Body" rows={2} placeholder={'{"user": "ann"}'} {...bind('body')} />
          <TextField
            label="Values to keep from the reply"
            rows={2}
            placeholder={'token: session.id\nnext: header location'}
            hint="Later requests and the headers can then hold {token}."
            {...bind('captures')}
          />
        </div>
      </More>
    </div>
  );
}
