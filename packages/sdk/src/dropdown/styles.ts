import type { CSSProperties } from 'react';

/** The dark default applies where the page sets a dark `color-scheme`. */
function color(name: string, light: string, dark: string): string {
  return `var(--better-locale-${name}, light-dark(${light}, ${dark}))`;
}

const text = color('text', '#374151', '#e5e7eb');
const border = color('border', '#e5e7eb', '#374151');
const muted = color('code-text', '#636b78', '#b0b7c3');
const row: CSSProperties = {
  display: 'flex',
  alignItems: 'center',
  gap: 8,
  whiteSpace: 'nowrap',
  cursor: 'pointer',
};

const parts = {
  root: { position: 'relative', display: 'inline-block', fontSize: 14, lineHeight: '20px' },
  trigger: {
    ...row,
    padding: 'var(--better-locale-trigger-padding, 6px 10px)',
    borderRadius: 'var(--better-locale-trigger-radius, 8px)',
    border: 'var(--better-locale-trigger-border, 1px solid transparent)',
    background: 'var(--better-locale-trigger-bg, transparent)',
    color: text,
    font: 'inherit',
  },
  menu: {
    position: 'absolute',
    zIndex: 50,
    boxSizing: 'border-box',
    minWidth: 200,
    maxWidth: 'calc(100vw - 16px)',
    maxHeight: 'min(320px, 60vh)',
    overflowY: 'auto',
    margin: '4px 0',
    padding: 4,
    listStyle: 'none',
    outline: 'none',
    border: `1px solid ${border}`,
    borderRadius: 10,
    background: color('menu-bg', '#ffffff', '#1f2937'),
    color: text,
    boxShadow: '0 8px 24px rgb(0 0 0 / 0.12)',
  },
  item: { ...row, padding: '7px 10px', borderRadius: 6 },
  activeItem: { background: color('active-bg', '#f9fafb', '#283242'), fontWeight: 600 },
  focusedItem: {
    background: color('hover-bg', '#f3f4f6', '#374151'),
    // Shows in forced-colours mode, which drops backgrounds.
    outline: '2px solid transparent',
    outlineOffset: -2,
  },
  flag: { display: 'inline-flex', justifyContent: 'center', flex: 'none', width: 20, fontSize: 16 },
  icon: { flex: 'none', color: muted },
  name: { overflow: 'hidden', textOverflow: 'ellipsis' },
  code: { color: muted, fontSize: 11, fontWeight: 500, letterSpacing: '0.04em' },
  check: { flex: 'none', marginInlineStart: 'auto', color: 'var(--better-locale-accent, currentColor)' },
  skeleton: { display: 'block', width: 96, height: 20, borderRadius: 6, background: border },
} satisfies Record<string, CSSProperties>;

export type DropdownStyles = Partial<Record<keyof typeof parts, CSSProperties>>;

export const styles: Record<'styled' | 'unstyled', DropdownStyles> = { styled: parts, unstyled: {} };
