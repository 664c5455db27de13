import { Upload } from 'lucide';
import type { VNode } from 'preact';
import { Icon } from './icon.js';

export function FileButton({ label, onFile }: { label: string; onFile: (file: File) => void }): VNode {
  return (
    <label class="button small">
      <Icon of={Upload} />
      {label}
      <input
        type="file"
        class="spoken"
        onChange={({ currentTarget: input }) => {
          const file = input.files?.[0];
          // Or choosing the same file again, once it is mended, would not count as a change.
          input.value = '';
          if (file) onFile(file);
        }}
      />
    </label>
  );
}
