import { ArrowUpRight } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';

interface FindingPlaceProps {
  file: string;
  /** 0 where the tool gave none. */
  line: number;
  url: string | null;
}

export function FindingPlace({ file, line, url }: FindingPlaceProps): ReactNode {
  // A long path breaks after a slash, so that the file's name stays whole.
  const path = (line > 0 ? `${file}:${line}` : file).split(/(?<=\/)/).map((segment, position) => (
    <Fragment key={position}>
      <wbr />
      {segment}
    </Fragment>
  ));

  if (!url) return path;
  return (
    <a
      href={url}
      target="_blank"
      rel="noreferrer"
      className="rounded-xs underline-offset-3 hover:text-ink hover:underline"
    >
      {path}
      <ArrowUpRight className="ml-0.5 inline size-3" />
    </a>
  );
}
