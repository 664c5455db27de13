import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError, LimitError } from '../../automata/errors.js';
import { compileRegex } from '../../formats/regex/compile.js';
import { ALGORITHMS } from '../../learner/learners.js';
import { InconsistentTeacherError, TeacherError } from '../../teachers/teacher-error.js';
import { exactOracle } from '../../engine/oracles/exact-oracle.js';
import { automatonTeacher } from '../../teachers/exact.js';
import { runLearning } from '../../engine/loop.js';
import { allWords, modelAccepts, nfaOf, readTarget } from '../support/automata.js';
import { spyTeacher } from '../support/teachers.js';

const PATTERN = /^(ab|ba*c)*a?$/;
const matches = (text) => PATTERN.test(text);
const oracleOf = (pattern, alphabet = ['a', 'b', 'c']) => exactOracle(compileRegex({ pattern, alphabet }));
const counts = ({ stats }) => ({ ...stats, learnMs: 0 });

function expectLanguage(model, accepts) {
  const wrong = allWords(model.alphabet, 6).filter(
    (word) => modelAccepts(model, word) !== accepts(word.join('')),
  );
  expect(wrong).toEqual([]);
}

describe.each(ALGORITHMS)('%s', (algorithm) => {
  const settings = { algorithm, tests: 500 };

  it('counts exactly the distinct words that reach the teacher', async () => {
    for (const oracle of [oracleOf(PATTERN.source), undefined]) {
      const teacher = spyTeacher('abc', matches);
      const { result } = await runLearning({ teacher, oracle, settings });
      const distinct = [...new Set(teacher.asked)];
      expectLanguage(result.model, matches);
      expect(result.verdict.kind).toBe(oracle ? 'exact' : 'tested');
      expect(result.stats.membershipQueries + result.stats.testQueries).toBe(distinct.length);
      expect(result.stats.symbols).toBe(distinct.join('').length);
      if (oracle) expect([result.stats.testQueries, teacher.asked.length]).toEqual([0, distinct.length]);
    }
  });

  it('goes on after a failure at any point as if there had been none', async () => {
    const steady = spyTeacher('abc', matches);
    const whole = await runLearning({ teacher: steady, settings });
    await fc.assert(
      fc.asyncProperty(fc.nat(steady.asked.length - 1), async (failAfter) => {
        const facts = [];
        const [first, second] = [spyTeacher('abc', matches, failAfter), spyTeacher('abc', matches)];
        const broken = await runLearning({ teacher: first, settings, onFact: (fact) => facts.push(fact) });
        expect(broken.error).toBeInstanceOf(TeacherError);

        const resumed = await runLearning({ teacher: second, settings, facts });
        expect(second.asked.filter((word) => first.asked.includes(word))).toEqual([]);
        expect(resumed.result.model).toEqual(whole.result.model);
        expect(counts(resumed.result)).toEqual(counts(whole.result));
      }),
      { numRuns: 12 },
    );
  });
});

it("tries another algorithm's facts before it asks for any test", async () => {
  const facts = [];
  const secret = 'abcabcabcabcab';
  const accepts = (text) => text === secret;
  const settings = { algorithm: 'lstar', examples: [secret], tests: 50 };
  await runLearning({ teacher: spyTeacher('abc', accepts), settings, onFact: (fact) => facts.push(fact) });

  const { result } = await runLearning({
    teacher: spyTeacher('abc', accepts),
    facts,
    settings: { tests: 50 },
  });
  expect(modelAccepts(result.model, [...secret])).toBe(true);
});

it('reports a counterexample on which hypothesis and teacher agree', async () => {
  const outcome = await runLearning({ teacher: spyTeacher('abc', () => false), oracle: oracleOf('ab') });
  expect(outcome.error).toBeInstanceOf(TeacherError);
  expect(outcome.error.message).toMatch(/"ab" is none: the teacher and the hypothesis both reject it/);
});

it('reports a word that is answered both ways, and asks it afresh on resuming', async () => {
  const seen = new Set();
  const fickle = (text) => (text === 'ab' && !seen.has(text) && seen.add(text) ? true : false);
  const facts = [];
  const { error } = await runLearning({
    teacher: spyTeacher('ab', fickle),
    onFact: (fact) => facts.push(fact),
  });
  expect(error).toBeInstanceOf(InconsistentTeacherError);
  expect(error.word).toEqual(['a', 'b']);

  const teacher = spyTeacher('ab', fickle);
  const { result } = await runLearning({ teacher, facts });
  expect(teacher.asked).toContain('ab');
  expect(result.model.states).toBe(0);
});

it('reports labels that the teacher contradicts, and believes the teacher', async () => {
  const examples = [{ word: 'ab', accepted: false }, { word: ['a'], accepted: true }, 'cc'];
  const { result } = await runLearning({
    teacher: spyTeacher('abc', matches),
    settings: { examples, tests: 500 },
  });
  expect(result.notices).toEqual(['the example "ab" is labelled rejected, but the teacher accepts it']);
  expectLanguage(result.model, matches);
});

it('places an example that is outside the alphabet', async () => {
  const { error } = await runLearning({
    teacher: spyTeacher('ab', matches),
    settings: { examples: ['a', 'ax'] },
  });
  expect(error).toBeInstanceOf(InputError);
  expect(error).toMatchObject({ field: '/examples/1', message: expect.stringContaining('"x"') });
});

describe('limits', () => {
  const balanced = (text) => /^a*b*$/.test(text) && text.lastIndexOf('a') + 1 === text.length / 2;

  it('asks no word past --max-queries', async () => {
    const teacher = spyTeacher('ab', balanced);
    const { error, result } = await runLearning({ teacher, settings: { maxQueries: 300 } });
    expect(error).toBeInstanceOf(LimitError);
    expect(new Set(teacher.asked).size).toBe(300);
    expect(result.verdict).toEqual({ kind: 'unfinished', reason: error.message });
  });

  it('gives the last hypothesis at --max-states', async () => {
    const { error, result } = await runLearning({
      teacher: spyTeacher('ab', balanced),
      settings: { maxStates: 12 },
    });
    expect(error).toBeInstanceOf(LimitError);
    expect(result.verdict.kind).toBe('unfinished');
    expect(result.model.states).toBeLessThanOrEqual(12);
  });

  it('lets a timer stop a teacher that never waits', async () => {
    const teacher = automatonTeacher(nfaOf(readTarget('scale/tail-20')));
    const signal = AbortSignal.timeout(1);
    const { error } = await runLearning({ teacher, signal, settings: { algorithm: 'lstar' } });
    expect(error).toBe(signal.reason);
  });

  it('stops when the store cannot keep an answer', async () => {
    const full = new Error('disk full');
    const outcome = await runLearning({
      teacher: spyTeacher('ab', matches),
      settle: () => Promise.reject(full),
    });
    expect(outcome).toMatchObject({ status: 'stopped', error: full });
  });
});

describe('prefix closure', () => {
  const closed = (text) => /^(ab*c)*(ab*)?$/.test(text);

  it('learns the same from fewer words, and asks none whose answer follows', async () => {
    const [plain, inferring] = [spyTeacher('abc', closed), spyTeacher('abc', closed)];
    const without = await runLearning({ teacher: plain });
    const { result } = await runLearning({ teacher: inferring, settings: { prefixClosed: true } });
    expect(result.model).toEqual(without.result.model);

    const asked = [...new Set(inferring.asked)];
    const follows = (word, earlier) =>
      closed(earlier) ? earlier.startsWith(word) : word.startsWith(earlier);
    expect(asked.filter((word, at) => asked.slice(0, at).some((earlier) => follows(word, earlier)))).toEqual(
      [],
    );
    expect(asked.length).toBeLessThan(new Set(plain.asked).size);
  });

  it('refuses the claim when an example refutes it', async () => {
    const teacher = spyTeacher('ab', (text) => text === 'ab');
    const { error } = await runLearning({ teacher, settings: { prefixClosed: true, examples: ['ab'] } });
    expect(error.message).toBe(
      'the language is not prefix-closed: "ab" is accepted, but its prefix ε is not',
    );
  });
});
