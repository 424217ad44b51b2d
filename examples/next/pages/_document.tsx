import type { ProviderProps } from '@localens/sdk/next/client';
import { type DocumentProps, Head, Html, Main, NextScript } from 'next/document';
import type { ReactNode } from 'react';

export default function Document({ __NEXT_DATA__: data }: DocumentProps): ReactNode {
  const intl: ProviderProps | undefined = data.props.pageProps?.intl;
  const language = intl?.languages.find(({ code }) => code === intl.locale);

  return (
    <Html lang={language?.code} dir={language?.direction}>
      <Head>
        <link rel="icon" href="/icon.svg" />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}
