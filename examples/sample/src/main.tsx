import { createRoot } from 'react-dom/client';
import { IntlProvider } from 'use-intl';
import { Header } from './Header.tsx';
import { Passes } from './Passes.tsx';
import { Ride } from './Ride.tsx';
import { Stations } from './Stations.tsx';
import { Wallet } from './Wallet.tsx';
import './styles.css';

const locale = new URLSearchParams(location.search).get('locale') ?? 'en';
const { default: messages } = await import(`../messages/${locale}.json`);
document.documentElement.lang = locale;

createRoot(document.querySelector('#app')!).render(
  <IntlProvider locale={locale} messages={messages}>
    <Header name="Alex" />
    <main>
      <Stations />
      <Ride station="Opéra" minutes={22} />
      <Passes />
      <Wallet credits={5} />
    </main>
  </IntlProvider>,
);
