import { compareSystems, type SystemComparison } from '../engine/comparison/compare-systems.js';
import { blame } from '../engine/comparison/pair.js';
import { withNotices } from '../engine/regression/report.js';
import type { TeacherSource } from '../teachers/open.js';
import { type AskingOptions, checkSettings, checkSource } from './ask-system.js';

export interface CompareOptions extends AskingOptions {
  /** A teacher as `learn` or `learnMachine` takes it, or a `RegExp` that must match the whole word. */
  readonly left: TeacherSource | RegExp;
  readonly right: TeacherSource | RegExp;
  /** Compare what the systems answer, and not only whether they accept. A function then returns its output. */
  readonly outputs?: boolean;
}

/** Finds the shortest words on which two systems disagree. Rejects with a `TeacherError` if it cannot tell. */
export async function compare(options: CompareOptions): Promise<SystemComparison> {
  const { left, right, outputs, alphabet, signal, onProgress, ...settings } = options;
  const sources = [sourceOf(left), sourceOf(right)] as const;
  await checkSettings({ alphabet, ...settings });
  for (const [side, source] of sources.entries()) {
    await checkSource(source).catch((error: unknown) => {
      throw blame(side, error);
    });
  }
  const notices: string[] = [];
  const context = { alphabet, outputs, notify: (text: string) => notices.push(text) };
  return withNotices(await compareSystems(sources, { context, settings, signal, onProgress }), notices);
}

function sourceOf(system: TeacherSource | RegExp): TeacherSource {
  return system instanceof RegExp ? { type: 'regex', pattern: String(system) } : system;
}
