import type { Box, Size } from '@localens/engine/screens';
import { useTranslations } from 'next-intl';
import Image from 'next/image';
import type { CSSProperties, ReactNode } from 'react';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { imageUrl } from './addresses.ts';
import type { Screenshot } from './types.ts';

/** The same in both themes, as the image under it does not change with them. */
export const HIGHLIGHT =
  'absolute rounded-xs outline-2 outline-offset-2 outline-[#f59e0b] shadow-[0_0_0_2px_#fff6,0_0_0_9999px_#0000001a]';

/** Lays a box over an element that shows something of this size, however large it is drawn. */
export function placeIn(whole: Size, { x, y, width, height }: Box): CSSProperties {
  return {
    left: `${(x / whole.width) * 100}%`,
    top: `${(y / whole.height) * 100}%`,
    width: `${(width / whole.width) * 100}%`,
    height: `${(height / whole.height) * 100}%`,
  };
}

interface PictureProps {
  screenshot: Screenshot;
  /** By default, all of it. */
  crop?: Box;
  /** Placed with `placeIn(screenshot, …)`. */
  children?: ReactNode;
}

export function Picture({ screenshot, crop, children }: PictureProps): ReactNode {
  const t = useTranslations('screenshots');
  const { width, height, name } = screenshot;
  const shown = crop ?? { x: 0, y: 0, width, height };
  return (
    <span
      className="relative block w-full overflow-clip bg-subtle"
      style={{ aspectRatio: `${shown.width} / ${shown.height}` }}
    >
      <span className="absolute" style={placeIn(shown, { x: -shown.x, y: -shown.y, width, height })}>
        <Image
          unoptimized
          fill
          loading="eager"
          draggable={false}
          src={imageUrl(useProjectRef(), screenshot)}
          alt={t('alt', { name })}
        />
        {children}
      </span>
    </span>
  );
}
