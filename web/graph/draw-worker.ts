import { instance } from '@viz-js/viz';
import { draw, type Job } from './draw.js';

const graphviz = instance();

addEventListener('message', ({ data }: MessageEvent<Job>) => {
  graphviz.then((viz) => postMessage(draw(viz, data))).catch(reportError);
});
