import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Round } from '../../server/schemas/rounds.js';
import { Canvas } from '../graph/canvas.js';
import type { Layout } from '../graph/graph.js';
import { useDrawing } from '../graph/use-drawing.js';
import { More } from '../ui/card.js';
import { Badge } from '../ui/feedback.js';
import { wordName } from '../words/symbols.js';

const MAX_SPOKEN_NODES = 100;

/** The quasiorder on the prefixes, as a Hasse diagram. */
export function OrderView({ round }: { round: Round }): VNode {
  const job = useMemo(() => {
    const labels = round.prefixes.map((prefix) => wordName(prefix, round.hypothesis.alphabet));
    return { order: { labels, pairs: round.order, primes: round.primes } };
  }, [round]);
  const drawn = useDrawing(job);
  return (
    <figure class="stack tight">
      <Canvas {...drawn} label="The order of the prefixes, as a Hasse diagram" />
      {drawn.drawing?.layout && <SpokenOrder layout={drawn.drawing.layout} />}
      <figcaption class="stack tight">
        <p class="hint">
          Each bubble is the start of a word. A line upwards says that whatever ending completes the lower one
          also completes the higher, as far as the answers show. <Badge tone="accent">Primes</Badge> become
          states; the dashed ones add nothing to those below them.
        </p>
        <More about="The theory">
          <p class="hint">
            The suffixes S induce a quasiorder on the prefixes P: u ≤ v when every suffix that is accepted
            after u is accepted after v. This is its Hasse diagram, with equivalent prefixes joined by ≡. A
            prefix is prime when its residual is not the union of the residuals strictly below it. The
            hypothesis has a state for each prime, and from u on the symbol a it goes to every prime below ua.
          </p>
        </More>
      </figcaption>
    </figure>
  );
}

function SpokenOrder({ layout: { nodes, edges } }: { layout: Layout }): VNode {
  return (
    <ul class="spoken" aria-label="Prefixes">
      {nodes.slice(0, MAX_SPOKEN_NODES).map(({ label, kind }, node) => {
        const above = edges.filter(({ from }) => from === node).map(({ to }) => nodes[to].label);
        return (
          <li key={node}>
            {label}: {kind}
            {above.length > 0 && `, just below ${above.join(' and ')}`}
          </li>
        );
      })}
    </ul>
  );
}
