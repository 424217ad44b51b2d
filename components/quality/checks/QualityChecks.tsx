'use client';

import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { RecheckNotice } from '../RecheckNotice.tsx';
import { useQaSettings } from '../useQaSettings.ts';
import { LengthsForm } from './LengthsForm.tsx';
import { RulesForm } from './RulesForm.tsx';
import { SpellingForm } from './SpellingForm.tsx';
import { StyleForm } from './StyleForm.tsx';

export function QualityChecks(): ReactNode {
  return (
    <QueryView query={useQaSettings()}>
      {({ settings, withoutDictionary }) => (
        <>
          <RulesForm settings={settings} />
          <LengthsForm settings={settings} />
          <StyleForm settings={settings} />
          <SpellingForm settings={settings} withoutDictionary={withoutDictionary} />
          {/* It floats, so that it is in sight of whichever form was saved, and moves none of them. */}
          <div className="pointer-events-none fixed inset-x-4 top-4 z-30 mx-auto max-w-3xl rounded-lg shadow-float empty:hidden sm:top-28">
            <RecheckNotice />
          </div>
        </>
      )}
    </QueryView>
  );
}
