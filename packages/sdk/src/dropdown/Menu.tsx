'use client';

import { type ComponentProps, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { LocaleDropdownProps } from './types.ts';

const VIEWPORT_MARGIN = 8;
/** The padding and the border of the styled menu. */
const INSET = 5;

type Props = ComponentProps<'ul'> & Required<Pick<LocaleDropdownProps, 'placement'>>;

/** The open list. It takes the focus, stays inside the viewport and keeps its focused item in view. */
export function Menu({ placement, style, ...props }: Props): ReactNode {
  const menu = useRef<HTMLUListElement>(null);
  const [fit, setFit] = useState({ prefersTop: false, shift: 0 });
  const focusedId = props['aria-activedescendant'];

  useLayoutEffect(() => {
    const element = menu.current;
    if (!element?.parentElement) return;
    const { left, right, height } = element.getBoundingClientRect();
    const anchor = element.parentElement.getBoundingClientRect();
    const roomBelow = window.innerHeight - anchor.bottom - VIEWPORT_MARGIN;
    const roomRight = document.documentElement.clientWidth - VIEWPORT_MARGIN - right;
    setFit({
      prefersTop: roomBelow < height && anchor.top > roomBelow,
      shift: Math.max(VIEWPORT_MARGIN - left, Math.min(0, roomRight)),
    });
    element.focus({ preventScroll: true });
  }, []);

  // Not scrollIntoView, which would move the page as well.
  useLayoutEffect(() => {
    const element = menu.current;
    const item = [...(element?.children ?? [])].find(({ id }) => id === focusedId);
    if (!element || !item) return;
    const outer = element.getBoundingClientRect();
    const inner = item.getBoundingClientRect();
    element.scrollTop +=
      Math.min(0, inner.top - outer.top - INSET) + Math.max(0, inner.bottom - outer.bottom + INSET);
  }, [focusedId]);

  const side = placement === 'auto' ? (fit.prefersTop ? 'top' : 'bottom') : placement;
  return (
    <ul
      {...props}
      ref={menu}
      role="listbox"
      tabIndex={0}
      data-better-locale-menu=""
      data-placement={side}
      style={
        style && {
          ...style,
          [side === 'top' ? 'bottom' : 'top']: '100%',
          insetInlineEnd: 0,
          translate: `${fit.shift}px`,
        }
      }
    />
  );
}
