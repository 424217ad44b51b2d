'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { FormalityForm } from './FormalityForm.tsx';
import { ProfileForm } from './ProfileForm.tsx';
import { SetupHints } from './SetupHints.tsx';

export function ProfilePage(): ReactNode {
  const profile = useQuery(useTRPC().analyses.profile.queryOptions(useProjectRef(), { staleTime: 0 }));
  return (
    <QueryView query={profile}>
      {({ fields, formality }) => (
        <>
          <ProfileForm fields={fields} />
          {formality.length > 0 && <FormalityForm languages={formality} />}
          <SetupHints />
        </>
      )}
    </QueryView>
  );
}
