import {
  IMAGE_TYPES,
  MAX_IMAGE_BYTES,
  MAX_IMAGE_MEBIBYTES,
  MAX_IMAGE_MEGAPIXELS,
  MAX_SCREEN_NAME_LENGTH,
} from '@localens/engine/screens';
import { useMutation } from '@tanstack/react-query';
import { isTRPCClientError } from '@trpc/client';
import { clsx } from 'clsx';
import { ImagePlus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type DragEvent, type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useErrorMessage } from '#components/api/useErrorMessage.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import type { AppRouter } from '#server/trpc/router.ts';
import { useMayManage, useReloadScreenshots } from './useScreenshotChanges.ts';

/** What browsers call a pasted image. */
const PASTED_NAME = 'image';

interface UploadAreaProps {
  /** The string that the images show. */
  forKey?: { id: number; name: string };
  /** Called when one image was given, and it is stored. */
  onAdded: (id: string) => void;
  className?: string;
  /** Takes the button and what went wrong, which are null for those who may not upload. */
  children: (button: ReactNode, problems: ReactNode) => ReactNode;
}

function readBase64(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(String(reader.result).replace(/^[^,]*,?/, '')));
    reader.addEventListener('error', () => reject(reader.error));
    reader.readAsDataURL(file);
  });
}

/** Takes images that are chosen, dropped on it, or pasted anywhere on the page. */
export function UploadArea({ forKey, onAdded, className, children }: UploadAreaProps): ReactNode {
  const t = useTranslations('screenshots');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const mayManage = useMayManage();
  const reload = useReloadScreenshots();
  const messageFor = useErrorMessage();
  const input = useRef<HTMLInputElement>(null);
  const [isOver, setIsOver] = useState(false);
  const [done, setDone] = useState(0);

  async function send(file: File): Promise<{ id: string } | { file: string; problem: string }> {
    const tooLarge = t('tooLarge', { size: MAX_IMAGE_MEBIBYTES, pixels: MAX_IMAGE_MEGAPIXELS });
    if (file.size > MAX_IMAGE_BYTES) return { file: file.name, problem: tooLarge };
    const stem = file.name.replace(/\.\w+$/, '').trim() || PASTED_NAME;
    const name = stem === PASTED_NAME ? (forKey?.name ?? t('pasted')) : stem;
    try {
      return await client.screenshots.add.mutate({
        ...ref,
        keyId: forKey?.id,
        name: name.slice(0, MAX_SCREEN_NAME_LENGTH).replaceAll(/[\p{Cc}\p{Cs}]/gu, ' '),
        image: await readBase64(file),
      });
    } catch (error) {
      const isTooLarge = isTRPCClientError<AppRouter>(error) && error.data?.reason === 'payload_too_large';
      return { file: file.name, problem: isTooLarge ? tooLarge : messageFor(error) };
    }
  }

  const upload = useMutation({
    async mutationFn(files: File[]) {
      const outcomes = [];
      for (const file of files) {
        setDone(outcomes.length);
        outcomes.push(await send(file));
      }
      await reload();
      return outcomes;
    },
  });
  function take(files: FileList | null): void {
    if (!files?.length) return;
    upload.mutate([...files], {
      onSuccess: ([first, second]) => first && !second && 'id' in first && onAdded(first.id),
    });
  }

  const paste = useEffectEvent((event: ClipboardEvent) => {
    const { clipboardData, target } = event;
    if (!mayManage || ![...(clipboardData?.files ?? [])].some(({ type }) => type.startsWith('image/')))
      return;
    // Office programs put a picture of copied text beside the text.
    const isTyping = target instanceof Element && target.closest('input, textarea, [role=textbox]');
    if (!clipboardData || (isTyping && clipboardData.getData('text/plain') !== '')) return;
    event.preventDefault();
    event.stopPropagation();
    take(clipboardData.files);
  });
  useEffect(() => {
    const listener = (event: ClipboardEvent): void => paste(event);
    document.addEventListener('paste', listener, { capture: true });
    return () => document.removeEventListener('paste', listener, { capture: true });
  }, []);

  function hover(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') take(event.dataTransfer.files);
  }

  if (!mayManage) return <div className={className}>{children(null, null)}</div>;
  const total = upload.variables?.length ?? 0;
  const failures = upload.data?.filter((outcome) => 'problem' in outcome) ?? [];
  return (
    <div
      className={clsx(
        className,
        isOver && 'rounded-xl outline-2 -outline-offset-2 outline-accent-fill outline-dashed',
      )}
      onDragOver={hover}
      onDragLeave={hover}
      onDrop={hover}
    >
      {children(
        <Button
          size={forKey ? 'small' : 'medium'}
          busy={upload.isPending}
          onClick={() => input.current?.click()}
        >
          {!upload.isPending && <ImagePlus />}
          {upload.isPending && total > 1 ? t('position', { at: done + 1, total }) : t('upload')}
        </Button>,
        failures.map((failure, index) => (
          <Notice key={index} tone="bad">
            {t('failed', failure)}
          </Notice>
        )),
      )}
      <input
        ref={input}
        hidden
        multiple
        type="file"
        accept={IMAGE_TYPES.join()}
        onChange={({ target }) => {
          take(target.files);
          target.value = '';
        }}
      />
    </div>
  );
}
