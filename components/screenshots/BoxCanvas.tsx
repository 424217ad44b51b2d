import { type Box, fitBox, type Size } from '@localens/engine/screens';
import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import { type KeyboardEvent, type PointerEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { HIGHLIGHT, Picture, placeIn } from './Picture.tsx';
import type { Screenshot } from './types.ts';

const SMALLEST_SIDE = 6;
const STEP = 4;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-STEP, 0],
  ArrowRight: [STEP, 0],
  ArrowUp: [0, -STEP],
  ArrowDown: [0, STEP],
};

interface Point {
  x: number;
  y: number;
}

interface BoxCanvasProps {
  screenshot: Screenshot;
  selected: { key: string; box: Box | null } | undefined;
  others?: readonly { keyId: number; key: string; box: Box | null }[];
  onSelect?: (keyId: number) => void;
  /** Left out where the box may not change. It settles when `selected` has the outcome. */
  onPlace?: ((box: Box) => Promise<unknown>) | undefined;
}

function moveBy(box: Box, across: number, down: number, image: Size): Box {
  return {
    ...box,
    x: Math.max(0, Math.min(box.x + across, image.width - box.width)),
    y: Math.max(0, Math.min(box.y + down, image.height - box.height)),
  };
}

function growBy(box: Box, across: number, down: number): Box {
  return {
    ...box,
    width: Math.max(SMALLEST_SIDE, box.width + across),
    height: Math.max(SMALLEST_SIDE, box.height + down),
  };
}

/** Small boxes go on top of large ones, so that each can be clicked. */
const areaOf = (box: Box | null): number => (box ? box.width * box.height : 0);

function spanning(a: Point, b: Point): Box | null {
  const [width, height] = [Math.abs(a.x - b.x), Math.abs(a.y - b.y)];
  if (Math.min(width, height) < SMALLEST_SIDE) return null;
  return { x: Math.min(a.x, b.x), y: Math.min(a.y, b.y), width, height };
}

/** A whole screenshot. The selected key's box is drawn by dragging, and changed by dragging or the arrow keys. */
export function BoxCanvas({
  screenshot,
  selected,
  others = [],
  onSelect,
  onPlace,
}: BoxCanvasProps): ReactNode {
  const t = useTranslations('screenshots');
  const [draft, setDraft] = useState<{ key: string; box: Box }>();
  const unsaved = useRef<typeof draft>(undefined);
  const drag = useRef<{ follow: (to: Point) => Box | null; clickedKeyId: number }>(undefined);
  const mark = useRef<HTMLButtonElement>(null);
  const key = selected?.key;
  const box = draft && draft.key === key ? draft.box : selected?.box;
  const storedKey = selected?.box && key;

  useEffect(() => {
    if (storedKey) mark.current?.scrollIntoView({ block: 'nearest' });
  }, [storedKey]);

  function change(next: Box | null): void {
    const fitting = next && fitBox(next, screenshot);
    if (!fitting || !onPlace || key === undefined) return;
    unsaved.current = { key, box: fitting };
    setDraft(unsaved.current);
  }

  function save(): void {
    const saved = unsaved.current;
    unsaved.current = undefined;
    if (saved) void onPlace?.(saved.box).finally(() => setDraft((now) => (now === saved ? undefined : now)));
  }

  function pointOf({ currentTarget, clientX, clientY }: PointerEvent): Point {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const scale = screenshot.width / width;
    return { x: (clientX - left) * scale, y: (clientY - top) * scale };
  }

  function startDrag(event: PointerEvent): void {
    if (event.button !== 0) return;
    const from = pointOf(event);
    const { part, keyId } = (event.target as HTMLElement).dataset;
    function follow(to: Point): Box | null {
      const [across, down] = [Math.round(to.x - from.x), Math.round(to.y - from.y)];
      // A finger on the image scrolls it.
      if (!box || !part) return event.pointerType === 'touch' ? null : spanning(from, to);
      if (across === 0 && down === 0 && !unsaved.current) return null;
      return part === 'corner' ? growBy(box, across, down) : moveBy(box, across, down, screenshot);
    }
    drag.current = { follow, clickedKeyId: Number(keyId) };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function endDrag({ type }: PointerEvent): void {
    if (unsaved.current) mark.current?.focus({ preventScroll: true });
    else if (type === 'pointerup' && drag.current?.clickedKeyId) onSelect?.(drag.current.clickedKeyId);
    drag.current = undefined;
    save();
  }

  function nudge(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (!arrow || !box || !onPlace) return;
    event.preventDefault();
    change(event.shiftKey ? growBy(box, ...arrow) : moveBy(box, ...arrow, screenshot));
  }

  return (
    <div
      className={clsx('mx-auto select-none', selected && onPlace && 'cursor-crosshair')}
      style={{ maxWidth: screenshot.width }}
      onPointerDown={startDrag}
      onPointerMove={(event) => drag.current && change(drag.current.follow(pointOf(event)))}
      onPointerUp={endDrag}
      onPointerCancel={endDrag}
    >
      <Picture screenshot={screenshot}>
        {others
          .toSorted((a, b) => areaOf(b.box) - areaOf(a.box))
          .map(
            (other) =>
              other.box && (
                <span
                  key={other.keyId}
                  title={other.key}
                  data-key-id={other.keyId}
                  className="absolute cursor-pointer rounded-xs bg-accent-fill/10 outline outline-offset-1 outline-accent-fill/70 hover:bg-accent-fill/25"
                  style={placeIn(screenshot, other.box)}
                />
              ),
          )}
        {selected && box && (
          <button
            ref={mark}
            type="button"
            data-part="box"
            aria-label={t('box', { key: selected.key })}
            title={onPlace && t('drawHint')}
            className={clsx(
              HIGHLIGHT,
              'scroll-m-32 focus-visible:outline-4',
              onPlace ? 'cursor-move! touch-none' : 'cursor-default!',
            )}
            style={placeIn(screenshot, box)}
            onKeyDown={nudge}
            onKeyUp={save}
            onBlur={save}
          >
            {onPlace && (
              <span
                data-part="corner"
                className="absolute -right-2.5 -bottom-2.5 size-3 cursor-nwse-resize rounded-full border-2 border-white bg-[#f59e0b] after:absolute after:-inset-1.5"
              />
            )}
          </button>
        )}
      </Picture>
    </div>
  );
}
