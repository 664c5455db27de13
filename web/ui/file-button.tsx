import { Upload } from 'lucide';
import type { VNode } from 'preact';
import { Icon } from './icon.js';

interface FileButtonProps {
  label: string;
  multiple?: boolean;
  onFile: (file: File) => void;
}

export function FileButton({ label, multiple, onFile }: FileButtonProps): VNode {
  return (
    <label class="button small">
      <Icon of={Upload} />
      {label}
      <input
        type="file"
        class="spoken"
        multiple={multiple}
        onChange={({ currentTarget: input }) => {
          const files = Array.from(input.files ?? []);
          // Or choosing the same file again, once it is mended, would not count as a change.
          input.value = '';
          for (const file of files) onFile(file);
        }}
      />
    </label>
  );
}
