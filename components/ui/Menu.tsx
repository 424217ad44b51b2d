import { Check } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { Link } from '#i18n/navigation.ts';
import { useNavigate } from './NavigateProvider.tsx';

const ITEM =
  'flex cursor-pointer items-center gap-2 rounded-md px-2 py-1.5 text-sm outline-none select-none data-highlighted:bg-subtle [&>svg]:text-muted';

interface MenuProps {
  trigger: ReactNode;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'start', children }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Content
        align={align}
        sideOffset={6}
        collisionPadding={12}
        className="z-30 max-h-(--radix-dropdown-menu-content-available-height) w-64 overflow-y-auto rounded-lg border bg-surface p-1 shadow-float outline-none motion-safe:animate-appear"
      >
        {children}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}

export function MenuItem(props: DropdownMenu.DropdownMenuItemProps): ReactNode {
  return <DropdownMenu.Item className={ITEM} {...props} />;
}

interface MenuLinkProps {
  href: string;
  current?: boolean;
  children: ReactNode;
}

export function MenuLink({ href, current = false, children }: MenuLinkProps): ReactNode {
  const navigate = useNavigate();
  return (
    <MenuItem asChild>
      <Link
        href={href}
        aria-current={current}
        onNavigate={(event) => {
          event.preventDefault();
          navigate(href);
        }}
      >
        {children}
        {current && <Check className="ml-auto" />}
      </Link>
    </MenuItem>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return <DropdownMenu.Label className="px-2 py-1.5 text-xs text-muted">{children}</DropdownMenu.Label>;
}

export function MenuSeparator(): ReactNode {
  return <DropdownMenu.Separator className="-mx-1 my-1 h-px bg-line" />;
}

export const MenuChoices = DropdownMenu.RadioGroup;

export function MenuChoice({ children, ...props }: DropdownMenu.DropdownMenuRadioItemProps): ReactNode {
  return (
    <DropdownMenu.RadioItem className={ITEM} {...props}>
      {children}
      <DropdownMenu.ItemIndicator className="ml-auto text-muted">
        <Check />
      </DropdownMenu.ItemIndicator>
    </DropdownMenu.RadioItem>
  );
}

export function MenuToggle({ children, ...props }: DropdownMenu.DropdownMenuCheckboxItemProps): ReactNode {
  return (
    <DropdownMenu.CheckboxItem className={ITEM} {...props}>
      {children}
      <DropdownMenu.ItemIndicator className="ml-auto text-muted">
        <Check />
      </DropdownMenu.ItemIndicator>
    </DropdownMenu.CheckboxItem>
  );
}
