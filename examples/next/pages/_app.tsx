import { LocalensProvider, type ProviderProps } from '@localens/sdk/next/client';
import type { AppProps } from 'next/app';
import type { ReactNode } from 'react';
import { Header } from '../components/Header.tsx';
import '../app/styles.css';

export default function App({ Component, pageProps }: AppProps<{ intl?: ProviderProps }>): ReactNode {
  // The built-in error pages load no messages.
  if (!pageProps.intl) return <Component {...pageProps} />;

  return (
    <LocalensProvider {...pageProps.intl}>
      <Header />
      <Component {...pageProps} />
    </LocalensProvider>
  );
}
