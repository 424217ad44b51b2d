import { ChevronsUpDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Avatar } from '#components/ui/Avatar.tsx';
import { Menu, MenuLabel, MenuLink } from '#components/ui/Menu.tsx';
import { Link } from '#i18n/navigation.ts';

interface Place {
  name: string;
  href: string;
}

interface SwitcherProps {
  /** What the places are, in the plural. */
  heading: string;
  switchLabel: string;
  current: Place | undefined;
  places: Place[];
  /** Menu items below the places. */
  children: ReactNode;
}

/** One step of the header's path: a link to where you are, and a menu of its siblings. */
export function Switcher({ heading, switchLabel, current, places, children }: SwitcherProps): ReactNode {
  return (
    <div className="flex min-w-0 items-center">
      <span aria-hidden className="mx-1.5 h-4 w-px shrink-0 rotate-18 bg-line-strong sm:mx-2" />
      {current && (
        <Link
          href={current.href}
          className="flex h-8 min-w-6 items-center gap-2 rounded-md px-1.5 font-medium hover:bg-subtle"
        >
          <span className="max-sm:hidden">
            <Avatar kind="group" name={current.name} />
          </span>
          <span className="truncate">{current.name}</span>
        </Link>
      )}
      <Menu
        trigger={
          <button
            type="button"
            aria-label={current && switchLabel}
            className="flex h-8 shrink-0 items-center gap-1.5 rounded-md px-1 text-muted hover:bg-subtle hover:text-ink data-[state=open]:bg-subtle"
          >
            {!current && <span className="pl-0.5 font-medium">{heading}</span>}
            <ChevronsUpDown />
          </button>
        }
      >
        <MenuLabel>{heading}</MenuLabel>
        {places.map(({ name, href }) => (
          <MenuLink key={href} href={href} current={href === current?.href}>
            <Avatar kind="group" name={name} />
            <span className="truncate">{name}</span>
          </MenuLink>
        ))}
        {children}
      </Menu>
    </div>
  );
}
