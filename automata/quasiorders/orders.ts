import { nerodeOrder } from './nerode.js';
import type { OrderOn } from './quasiorder.js';
import { simulationOrder } from './simulation.js';
import { stateOrder } from './state.js';

/** From the finest to the coarsest. */
export const ORDERS = {
  state: stateOrder,
  simulation: simulationOrder,
  nerode: nerodeOrder,
} satisfies Record<string, OrderOn>;

export type OrderName = keyof typeof ORDERS;

export const ORDER_NAMES = Object.keys(ORDERS) as OrderName[];
