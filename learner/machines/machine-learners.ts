import type { OutputKind } from '../../automata/machines/machine.js';
import type { MachineLearner } from '../protocol.js';
import { learnByApartness } from './apartness.js';

export const MACHINE_LEARNERS: Record<OutputKind, MachineLearner> = {
  mealy: (setup) => learnByApartness('mealy', setup),
  moore: (setup) => learnByApartness('moore', setup),
};
