import { createNavigation } from 'next-intl/navigation';
import { type ComponentProps, createElement, type ReactNode } from 'react';
import { NavigationProgress } from '#components/ui/NavigationProgress.tsx';
import { routing } from './routing.ts';

const navigation = createNavigation(routing);

export const { redirect, usePathname, useRouter } = navigation;

/** Never prefetches. Every page is dynamic, so each link in sight would cost the server two requests. */
export function Link({ children, ...props }: ComponentProps<typeof navigation.Link>): ReactNode {
  return createElement(
    navigation.Link,
    { ...props, prefetch: false },
    children,
    createElement(NavigationProgress),
  );
}
