import type { ReactNode } from 'react';

export function List({ children }: { children: ReactNode }): ReactNode {
  return <ul className="divide-y">{children}</ul>;
}

interface ListRowProps {
  leading: ReactNode;
  title: ReactNode;
  detail: ReactNode;
  /** Below the row, across its width. */
  notice?: ReactNode;
  /** Controls, which drop below the text on a narrow screen. */
  children?: ReactNode;
}

export function ListRow({ leading, title, detail, notice, children }: ListRowProps): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-2 px-4 py-3 sm:px-5">
      <div className="grid w-7 shrink-0 place-items-center text-muted">{leading}</div>
      <div className="min-w-0 flex-1 basis-40 wrap-anywhere">
        <div className="flex flex-wrap items-center gap-x-2 font-medium">{title}</div>
        <div className="flex flex-wrap gap-x-4 text-sm text-muted">{detail}</div>
      </div>
      {children && <div className="ml-auto flex items-center gap-2">{children}</div>}
      <div className="w-full empty:hidden">{notice}</div>
    </li>
  );
}
