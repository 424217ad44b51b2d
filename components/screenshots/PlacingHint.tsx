import type { Box, Size } from '@localens/engine/screens';
import { SquareDashed } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { MouseEvent, ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';

interface PlacingHintProps {
  screenshot: Size;
  hasBox: boolean;
  onPlace: (box: Box) => Promise<unknown>;
}

/** Says how to draw a box, and gives a first one to those who cannot drag. It shares a section with the canvas. */
export function PlacingHint({ screenshot: { width, height }, hasBox, onPlace }: PlacingHintProps): ReactNode {
  const t = useTranslations('screenshots');

  async function placeFirst({ currentTarget }: MouseEvent): Promise<void> {
    const section = currentTarget.closest('section');
    const screenful = Math.min(height, width);
    await onPlace({
      x: width * 0.4,
      y: screenful * 0.2,
      width: width * 0.2,
      height: Math.min(32, height / 2),
    });
    requestAnimationFrame(() => section?.querySelector<HTMLElement>('[data-part=box]')?.focus());
  }

  return (
    <div className="flex min-h-8 flex-wrap items-center gap-x-3 gap-y-1 text-sm text-muted">
      <p className="min-w-0 flex-1 basis-56">{hasBox ? t('drawHint') : t('drawFirst')}</p>
      {!hasBox && (
        <Button size="small" onClick={(event) => void placeFirst(event)}>
          <SquareDashed />
          {t('addBox')}
        </Button>
      )}
    </div>
  );
}
