import type { TeacherContext } from '../../teachers/context.js';

/** What a teacher from a request may use. Spread it into the context of every such teacher. */
export type TeacherPolicy = Required<Pick<TeacherContext, 'named' | 'untrusted'>>;
