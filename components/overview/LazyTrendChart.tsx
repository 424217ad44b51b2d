import dynamic from 'next/dynamic';
import type { TrendChart } from './TrendChart.tsx';

/** The chart library is a third of a page's script, so the figures do not wait for it. */
export const LazyTrendChart = dynamic(() => import('./TrendChart.tsx').then((chart) => chart.TrendChart), {
  ssr: false,
}) as typeof TrendChart;
