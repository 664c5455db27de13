import type { VNode } from 'preact';
import { SelectField } from './field.js';

const ENCODINGS = [
  ['', 'Recognise it'],
  ['windows-1252', 'Western (Windows-1252)'],
  ['windows-1250', 'Central European (Windows-1250)'],
  ['windows-1251', 'Cyrillic (Windows-1251)'],
  ['windows-1253', 'Greek (Windows-1253)'],
  ['windows-1254', 'Turkish (Windows-1254)'],
  ['windows-1255', 'Hebrew (Windows-1255)'],
  ['windows-1256', 'Arabic (Windows-1256)'],
  ['windows-1257', 'Baltic (Windows-1257)'],
  ['macintosh', 'Mac Roman'],
  ['shift_jis', 'Japanese (Shift JIS)'],
  ['gb18030', 'Chinese (GB 18030)'],
  ['big5', 'Chinese (Big5)'],
  ['euc-kr', 'Korean (EUC-KR)'],
] as const;

interface EncodingFieldProps {
  value: string | undefined;
  onChange: (encoding: string | undefined) => void;
}

export function EncodingField({ value = '', onChange }: EncodingFieldProps): VNode {
  return (
    <SelectField<string>
      label="Encoding"
      options={ENCODINGS}
      value={value}
      onChange={(name) => onChange(name || undefined)}
    />
  );
}
