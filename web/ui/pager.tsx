import { ChevronLeft, ChevronRight } from 'lucide';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { Button } from './button.js';
import { showNumber } from './text.js';

interface PagerProps {
  /** In the plural. */
  noun: string;
  offset: number;
  limit: number;
  total: number;
  onChange: (offset: number) => void;
}

export function Pager({ noun, offset, limit, total, onChange }: PagerProps): VNode | null {
  const pastTheEnd = offset > 0 && offset >= total;
  useEffect(() => {
    if (pastTheEnd) onChange(0);
  }, [pastTheEnd, onChange]);
  if (total <= limit) return null;
  return (
    <div class="row">
      <Button
        icon={ChevronLeft}
        label={`Previous ${noun}`}
        disabled={offset === 0}
        onClick={() => onChange(offset - limit)}
      />
      <Button
        icon={ChevronRight}
        label={`Next ${noun}`}
        disabled={offset + limit >= total}
        onClick={() => onChange(offset + limit)}
      />
      <span class="hint" role="status">
        {showNumber(offset + 1)}–{showNumber(Math.min(offset + limit, total))} of {showNumber(total)} {noun}
      </span>
    </div>
  );
}
