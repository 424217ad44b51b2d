'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { authClient } from '#components/auth/authClient.ts';
import { CurrentPasswordField, NewPasswordField } from '#components/auth/credentialFields.tsx';
import { unwrap } from '#components/auth/unwrap.ts';
import { AllCredits } from '#components/credits/AllCredits.tsx';
import { DeleteAccount } from '#components/deletion/DeleteAccount.tsx';
import { DigestSubscriptions } from '#components/digest/DigestSubscriptions.tsx';
import { SettingsForm } from '#components/settings/SettingsForm.tsx';
import { useAccount } from '#components/shell/scopes.tsx';
import type { ReadField } from '#components/ui/Form.tsx';
import { NameField } from '#components/ui/NameField.tsx';
import { Page } from '#components/ui/Page.tsx';
import { CliSignIns } from './CliSignIns.tsx';
import { HandOver } from './HandOver.tsx';
import { OpenSignUp } from './OpenSignUp.tsx';

async function changePassword(field: ReadField, form: HTMLFormElement): Promise<void> {
  await unwrap(
    authClient.changePassword({
      currentPassword: field('password'),
      newPassword: field('newPassword'),
      revokeOtherSessions: true,
    }),
  );
  form.reset();
}

export function AccountSettings(): ReactNode {
  const t = useTranslations();
  const { user } = useAccount();

  return (
    <div className="mx-auto max-w-3xl">
      <Page title={t('account.title')} description={<span className="wrap-anywhere">{user.email}</span>}>
        <SettingsForm
          title={t('account.profile')}
          description={t('account.profileDescription')}
          onSave={(field) => unwrap(authClient.updateUser({ name: field('name') }))}
        >
          <NameField defaultValue={user.name} autoComplete="name" />
        </SettingsForm>
        <SettingsForm
          title={t('auth.password')}
          description={t('account.passwordDescription')}
          submitLabel={t('account.changePassword')}
          onSave={changePassword}
        >
          {/* Tells a password manager which entry to update. */}
          <input hidden readOnly autoComplete="username" value={user.email} />
          <CurrentPasswordField label={t('account.currentPassword')} />
          <NewPasswordField label={t('auth.newPassword')} />
        </SettingsForm>
        <DigestSubscriptions />
        <CliSignIns />
        {user.isOperator && <OpenSignUp />}
        {user.isOperator && <AllCredits />}
        {user.isOperator && <HandOver />}
        <DeleteAccount />
      </Page>
    </div>
  );
}
