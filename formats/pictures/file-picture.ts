import { counted } from '../../automata/figures.js';
import { Machine } from '../../automata/machines/machine.js';
import type { Behaviour } from '../behaviour.js';
import type { WriteOptions } from '../options.js';
import { arrowCount, withoutImplied } from './implied.js';
import { machinePicture } from './machine-picture.js';
import { acceptorPicture, type Picture } from './picture.js';

/** The picture of a file, which by default shows what the page does. */
export function pictureOf(behaviour: Behaviour, { arrows = 'needed' }: WriteOptions): Picture {
  if (behaviour instanceof Machine) return machinePicture(behaviour, arrows === 'needed');
  const shown = arrows === 'needed' ? withoutImplied(behaviour) : behaviour;
  const hidden = arrowCount(behaviour) - arrowCount(shown);
  const picture = acceptorPicture(shown);
  const note = `${counted(hidden, 'implied arrow is', 'implied arrows are')} hidden`;
  return hidden === 0 ? picture : { ...picture, caption: [...picture.caption, note] };
}
