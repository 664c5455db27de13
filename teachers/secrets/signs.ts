/** Such as `{word}` or `Bearer ${TOKEN}`, which name a value and do not hold it. */
export const NAMES_A_VALUE = /^(Bearer |Basic )?\$?\{[\w:]+\}$/;

const SECRET_PART = /key|token|secret|pass|auth|signature|cookie|credential|session|csrf|xsrf|bearer/i;
const SECRET_WORD = /\b(pwd?|psk|pin|t?otp|mfa|sig|sid|jwt|cvv|cvc|creds?|hmac|nonce|ticket)\b/;
const CREDENTIAL = new RegExp(
  String.raw`(\b(pass|password|passwd|passphrase|pwd?|secret|authorization|auth|cookie|signature|sig|jwt|credentials?)` +
    String.raw`|(^|\b(x|api|access|auth|bearer|csrf|xsrf|id|private|refresh|security|session) ?)token` +
    String.raw`|(^x |\b(api|access|app|auth|client|license|private|secret|subscription) ?)key)( value)?$`,
);
const ACCOUNT = /\b(user|username|user name|user id|login|e ?mail|account|client id)$/;
const SIGNING_IN = /\b(log ?in|log ?on|sign ?in|o?auth2?|authenticate|token)\b/;

function wordsOf(name: string): string {
  const spaced = name.replace(/%[\dA-F]{2}/gi, ' ').replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  return spaced
    .toLowerCase()
    .replace(/[^a-z\d]+/g, ' ')
    .trim();
}

/** Errs towards yes: `fieldKey` may be a secret. */
export function mayNameSecret(name: string): boolean {
  return SECRET_PART.test(name) || SECRET_WORD.test(wordsOf(name));
}

/** Errs towards no: the value lets a client in, and can be renewed without changing what the system answers. */
export function isCredential(value: string, names: readonly string[]): boolean {
  if (value.includes('{word}')) return false;
  const isNamed = [1, 2].some((count) => CREDENTIAL.test(wordsOf(names.slice(-count).join(' '))));
  return isNamed || (names.some(mayNameSecret) && replaceRandom(value, () => '') !== value);
}

export function namesAccount(name: string): boolean {
  return ACCOUNT.test(wordsOf(name));
}

export function isSignInPath(path: string): boolean {
  return SIGNING_IN.test(wordsOf(path));
}

/** Replaces what looks generated: a web token, or a long run that keeps changing between digits and cases. */
export function replaceRandom(text: string, replace: (run: string) => string): string {
  return text.replace(/\beyJ[\w-]+\.[\w.-]+|(?<!%\w?)[\w-]{16,}/g, (run) => {
    const changes = run.match(/\d[a-z]|[a-z]\d|[a-z][A-Z](?![a-z]{2})|\d[A-Z]|[A-Z]\d/g)?.length ?? 0;
    return run.startsWith('eyJ') || changes >= 3 ? replace(run) : run;
  });
}
