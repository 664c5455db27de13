import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { keepToken } from '../api/access.js';
import { get, Refusal } from '../api/http.js';
import { Button } from '../ui/button.js';
import { TextField } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { useAction } from '../ui/use-action.js';
import { PageTitle } from './page-title.js';

const WRONG_TOKEN = "that is not this server's token";

async function signIn(token: string): Promise<void> {
  // A header could not carry anything else.
  if (!/^[!-~]+$/.test(token)) throw new Error(WRONG_TOKEN);
  keepToken(token);
  try {
    await get('/access');
  } catch (error) {
    keepToken(null);
    throw error instanceof Refusal && error.problem.status === 401 ? new Error(WRONG_TOKEN) : error;
  }
  location.reload();
}

export function signOut(): void {
  keepToken(null);
  location.reload();
}

export function SignIn(): VNode {
  const [token, setToken] = useState('');
  const attempt = useAction(() => signIn(token.trim()));
  return (
    <Form class="card narrow stack" onSubmit={attempt.run}>
      <PageTitle>Sign in</PageTitle>
      <TextField
        label="Token"
        type="password"
        value={token}
        onChange={setToken}
        error={attempt.error}
        hint="Whoever started this server chose it. This browser keeps it until you sign out."
      />
      <Button look="solid" busy={attempt.busy}>
        Sign in
      </Button>
    </Form>
  );
}
