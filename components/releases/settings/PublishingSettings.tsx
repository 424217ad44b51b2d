'use client';

import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { usePublishing } from '../usePublishing.ts';
import { PreviewChannel } from './PreviewChannel.tsx';
import { ShippingForm } from './ShippingForm.tsx';

export function PublishingSettings(): ReactNode {
  return (
    <QueryView query={usePublishing()}>
      {({ settings, preview }) => (
        <>
          <ShippingForm settings={settings} />
          <PreviewChannel preview={preview} />
        </>
      )}
    </QueryView>
  );
}
