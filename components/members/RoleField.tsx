import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField } from '#components/ui/Field.tsx';
import type { Role } from '#server/access/roles.ts';

interface RoleFieldProps<Choice extends Role> {
  roles: Choice[];
  value: Choice;
  onChange: (role: Choice) => void;
}

/** A choice of role that explains the chosen one. */
export function RoleField<Choice extends Role>({
  roles,
  value,
  onChange,
}: RoleFieldProps<Choice>): ReactNode {
  const t = useTranslations();
  const chosen: Role = value;
  return (
    <SelectField
      label={t('members.role')}
      hint={t(`roles.${chosen}.description`)}
      value={value}
      onChange={(event) => onChange(event.target.value as Choice)}
    >
      {roles.map((role: Role) => (
        <option key={role} value={role}>
          {t(`roles.${role}.name`)}
        </option>
      ))}
    </SelectField>
  );
}
