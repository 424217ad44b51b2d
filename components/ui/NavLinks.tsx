import { clsx } from 'clsx';
import { type ReactNode, useEffect, useRef } from 'react';
import { Link, usePathname } from '#i18n/navigation.ts';

export interface NavLink {
  href: string;
  label: string;
}

const STYLES = {
  tabs: {
    list: '-mx-2.5 gap-1',
    link: 'relative mb-1.5 after:absolute after:inset-x-2.5 after:-bottom-1.5 after:h-0.5 aria-[current]:after:bg-ink',
  },
  sidebar: { list: 'gap-0.5 md:flex-col', link: 'aria-[current]:bg-line/70' },
};

interface NavLinksProps {
  label: string;
  links: NavLink[];
  variant: keyof typeof STYLES;
}

export function NavLinks({ label, links, variant }: NavLinksProps): ReactNode {
  const pathname = usePathname();
  // The deepest match wins, so that a report highlights Reports and not Overview.
  const [current] = links
    .filter(({ href }) => `${pathname}/`.startsWith(`${href}/`))
    .toSorted((a, b) => b.href.length - a.href.length);

  const nav = useRef<HTMLElement>(null);
  const currentHref = current?.href;
  // On a narrow screen the links scroll. Not `scrollIntoView`, which would move the page too.
  useEffect(() => {
    const list = nav.current;
    const link = currentHref && list?.querySelector<HTMLElement>('[aria-current]');
    if (list && link) list.scrollLeft = link.offsetLeft - (list.clientWidth - link.offsetWidth) / 2;
  }, [currentHref]);

  return (
    <nav
      ref={nav}
      aria-label={label}
      className={clsx(
        'fading-edges relative flex overflow-x-auto [scrollbar-width:none]',
        STYLES[variant].list,
      )}
    >
      {links.map((link) => (
        <Link
          key={link.href}
          href={link.href}
          aria-current={link === current ? 'page' : undefined}
          className={clsx(
            'flex h-8 shrink-0 items-center rounded-md px-2.5 text-sm font-medium text-muted -outline-offset-2 hover:bg-subtle hover:text-ink aria-[current]:text-ink',
            STYLES[variant].link,
          )}
        >
          {link.label}
        </Link>
      ))}
    </nav>
  );
}
