export const SHOP_INPUTS = ['login', 'logout', 'pay'];

/** A stateful system, which counts what is done to it. `paid` is its answer to a payment that goes through. */
export function shop({ paid = '201', denied = '401' } = {}) {
  let isIn = false;
  const usage = { resets: 0, steps: 0 };
  return {
    usage,
    reset() {
      usage.resets++;
      isIn = false;
    },
    step(input: string) {
      usage.steps++;
      if (input === 'login') return ((isIn = true), '200');
      if (!isIn) return denied;
      return input === 'pay' ? paid : ((isIn = false), '204');
    },
  };
}

/** A validator that says why. */
export const pinCheck = (word: string[]) => {
  const text = word.join('');
  return !/^\d*$/.test(text) ? '422 not_digits' : text.length < 4 ? '422 too_short' : '200';
};
