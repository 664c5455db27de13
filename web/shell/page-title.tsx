import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

let isFirstPage = true;

/** The heading of a page. It names the browser's tab, and after a navigation takes the focus. */
export function PageTitle({ children, tab = children }: { children: string; tab?: string }): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = `${tab} · Residua`;
  }, [tab]);
  useLayoutEffect(() => {
    if (!isFirstPage) {
      scrollTo(0, 0);
      heading.current?.focus();
    }
    isFirstPage = false;
  }, []);
  return (
    <h1 ref={heading} tabindex={-1}>
      {children
        .split(/( )/)
        .map((piece) => (piece.includes('-') ? <span class="whole">{piece}</span> : piece))}
    </h1>
  );
}
