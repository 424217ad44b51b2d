import type { NumberFormatOptions } from 'next-intl';
import type { ReactNode } from 'react';
import type { Tone } from '#components/ui/tone.ts';
import type { TimeAxis } from './timeAxis.ts';

/** What the charts of one page share. */
export interface Timeline<Point> {
  /** Oldest first. */
  points: Point[];
  timeOf: (point: Point) => number;
  axisOf: (times: number[]) => TimeAxis;
  /** Above and below the values in a point's tooltip. */
  captionOf: (point: Point) => string;
  detailsOf: (point: Point) => ReactNode;
  /** Called with a point that is clicked. */
  open?: (point: Point) => void;
}

export interface Series<Point> {
  name: string;
  tone: Tone;
  dashed?: boolean;
  numberFormat?: NumberFormatOptions;
  /** Null where a point has no value in this series. */
  valueOf: (point: Point) => number | null;
}
