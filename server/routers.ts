import type { Baseline } from './baselines/baseline.js';
import { baselineRouter } from './baselines/routes.js';
import type { Router, Services } from './services.js';
import { answerRouter } from './sessions/routes/answers.js';
import { roundRouter } from './sessions/routes/rounds.js';
import { sessionRouter } from './sessions/routes/sessions.js';
import { teachingRouter } from './sessions/routes/teaching.js';
import type { Shelf } from './storage/shelf.js';
import { teacherRouter } from './teachers/routes.js';
import { toolRouter } from './tools/routes.js';

export const ROUTERS: ((services: Services, baselines: Shelf<Baseline>) => Router)[] = [
  sessionRouter,
  roundRouter,
  answerRouter,
  teachingRouter,
  teacherRouter,
  baselineRouter,
  toolRouter,
];
