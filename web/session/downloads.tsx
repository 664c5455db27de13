import { Download, LoaderCircle } from 'lucide';
import type { VNode } from 'preact';
import type { WriteFormat } from '../../formats/write.js';
import { download } from '../api/http.js';
import { Button } from '../ui/button.js';
import { FailureDialog } from '../ui/dialog.js';
import { Menu } from '../ui/menu.js';
import { useAction } from '../ui/use-action.js';

interface Offer {
  label: string;
  path: string;
  extension: string;
}

const MODEL_FILES: Record<WriteFormat, Omit<Offer, 'path'>> = {
  json: { label: 'Model (JSON)', extension: 'json' },
  svg: { label: 'Picture (SVG)', extension: 'svg' },
  dot: { label: 'Graphviz (DOT)', extension: 'dot' },
  mermaid: { label: 'Mermaid', extension: 'mmd' },
  jff: { label: 'JFLAP', extension: 'jff' },
  mata: { label: 'Mata', extension: 'mata' },
  regex: { label: 'Regex', extension: 'txt' },
};

const ACCEPTORS_ONLY: readonly WriteFormat[] = ['jff', 'mata', 'regex'];

export function modelFiles(path: string, isMachine: boolean): Offer[] {
  return Object.entries(MODEL_FILES).flatMap(([format, file]) => {
    if (isMachine && ACCEPTORS_ONLY.includes(format as WriteFormat)) return [];
    const offer = { ...file, path: `${path}?format=${format}` };
    if (format !== 'svg') return offer;
    return [offer, { ...offer, label: 'Picture with every arrow (SVG)', path: `${offer.path}&arrows=all` }];
  });
}

export function Downloads({ name, files }: { name: string; files: readonly Offer[] }): VNode {
  const stem =
    name
      .toLowerCase()
      .match(/[\p{Letter}\p{Number}]+/gu)
      ?.slice(0, 8)
      .join('-') ?? 'residua';
  const saving = useAction(({ path, extension }: Offer) => download(path, `${stem}.${extension}`));
  return (
    <>
      <Menu label="Download" icon={saving.busy ? LoaderCircle : Download}>
        {files.map((file) => (
          <Button key={file.path} look="quiet" onClick={() => saving.run(file)}>
            {file.label}
          </Button>
        ))}
      </Menu>
      <FailureDialog action={saving} />
    </>
  );
}
