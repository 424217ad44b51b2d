'use client';

import type { ReactNode } from 'react';
import { useProject } from '#components/shell/scopes.tsx';
import { SampleProgress } from './SampleProgress.tsx';
import { SampleTour } from './SampleTour.tsx';
import { useSample } from './useSample.ts';

/** Around a project's overview. It adds nothing unless the project is the sample. */
export function SampleFrame({ children }: { children: ReactNode }): ReactNode {
  const sample = useSample();
  const { slug } = useProject();
  const step = sample?.project === slug ? sample.step : undefined;
  if (step && step !== 'done') return <SampleProgress step={step} />;
  return (
    <>
      {step && <SampleTour />}
      {children}
    </>
  );
}
