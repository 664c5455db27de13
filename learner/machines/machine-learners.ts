import type { OutputKind } from '../../automata/machines/machine.js';
import type { MachineLearner } from '../protocol.js';
import { learnByApartness } from './apartness.js';

export const learnMealy: MachineLearner = (setup) => learnByApartness('mealy', setup);
export const learnMoore: MachineLearner = (setup) => learnByApartness('moore', setup);

export const MACHINE_LEARNERS: Record<OutputKind, MachineLearner> = { mealy: learnMealy, moore: learnMoore };
