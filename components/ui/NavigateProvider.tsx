import { createContext, type ReactNode, use, useCallback, useTransition } from 'react';
import { useRouter } from '#i18n/navigation.ts';
import { LoadingBar } from './NavigationProgress.tsx';

type Navigate = (href: string) => void;

const NavigateContext = createContext<Navigate | undefined>(undefined);

export function NavigateProvider({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const [isPending, startTransition] = useTransition();
  const navigate = useCallback<Navigate>((href) => startTransition(() => router.push(href)), [router]);
  return (
    <NavigateContext value={navigate}>
      {children}
      {isPending && <LoadingBar />}
    </NavigateContext>
  );
}

/** Opens a page with the loading bar where no link stays to show it: from a menu, a chart or a shortcut. */
export function useNavigate(): Navigate {
  const navigate = use(NavigateContext);
  if (!navigate) throw new Error('useNavigate needs a NavigateProvider above it.');
  return navigate;
}
