import { QA_RULES } from '@localens/engine/qa';
import { SEVERITIES } from '@localens/engine/report';
import { TRANSLATION_STATES } from '@localens/engine/strings';
import { ListFilter } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { Menu, MenuToggle } from '#components/ui/Menu.tsx';
import { Select } from '#components/ui/Select.tsx';
import { useEditor } from './EditorScope.ts';
import { FINDING_FILTERS, FLAGS, useEditorFilters } from './useEditorFilters.ts';

const WIDTH = 'grow basis-36 sm:max-w-44';

export function Filters(): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const { namespaces: known } = useEditor();
  const { filters, update } = useEditorFilters();
  const namespaces = [...new Set(filters.namespace === null ? known : [...known, filters.namespace])];
  const flags = FLAGS.filter((flag) => filters[flag]).map((flag) => t(`editor.flags.${flag}`));

  return (
    <>
      {namespaces.length > 1 && (
        <Select
          aria-label={t('editor.filters.namespace')}
          className={WIDTH}
          value={filters.namespace === null ? -1 : namespaces.indexOf(filters.namespace)}
          onChange={(event) => update({ namespace: namespaces[Number(event.target.value)] ?? null })}
        >
          <option value={-1}>{t('editor.filters.allNamespaces')}</option>
          {namespaces.map((namespace, index) => (
            <option key={namespace} value={index}>
              {namespace || t('editor.filters.noNamespace')}
            </option>
          ))}
        </Select>
      )}
      <Select
        aria-label={t('editor.filters.state')}
        className={WIDTH}
        value={filters.state ?? ''}
        onChange={(event) =>
          update({ state: TRANSLATION_STATES.find((it) => it === event.target.value) ?? null })
        }
      >
        <option value="">{t('editor.filters.allStates')}</option>
        {TRANSLATION_STATES.map((state) => (
          <option key={state} value={state}>
            {t(`editor.states.${state}`)}
          </option>
        ))}
      </Select>
      <Select
        aria-label={t('editor.filters.finding')}
        className={WIDTH}
        value={filters.finding ?? ''}
        onChange={(event) =>
          update({ finding: FINDING_FILTERS.find((it) => it === event.target.value) ?? null })
        }
      >
        <option value="">{t('editor.filters.allTexts')}</option>
        <option value="any">{t('editor.filters.anyFinding')}</option>
        {SEVERITIES.map((severity) => (
          <option key={severity} value={severity}>
            {t(`severities.${severity}.plural`)}
          </option>
        ))}
        <optgroup label={t('editor.filters.byRule')}>
          {QA_RULES.map((rule) => (
            <option key={rule} value={rule}>
              {t(`rules.${rule}.name`)}
            </option>
          ))}
        </optgroup>
      </Select>
      <Menu
        trigger={
          <Button className="max-w-full font-normal max-sm:grow">
            <ListFilter className={flags.length > 0 ? 'text-accent' : 'text-muted'} />
            <span className="truncate">
              {flags.length > 0 ? format.list(flags, { type: 'unit' }) : t('editor.filters.more')}
            </span>
          </Button>
        }
      >
        {FLAGS.map((flag) => (
          <MenuToggle key={flag} checked={filters[flag]} onCheckedChange={(isOn) => update({ [flag]: isOn })}>
            {t(`editor.flags.${flag}`)}
          </MenuToggle>
        ))}
      </Menu>
    </>
  );
}
