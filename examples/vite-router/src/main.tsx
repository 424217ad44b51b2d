import { createRootRoute, createRoute, createRouter, RouterProvider } from '@tanstack/react-router';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Care } from './Care.tsx';
import { Layout } from './Layout.tsx';
import { NotFound } from './NotFound.tsx';
import { Shop } from './Shop.tsx';
import './styles.css';

const root = createRootRoute({ component: Layout, notFoundComponent: NotFound });

// The locale is optional: /care is English, and /de/care is German.
const routeTree = root.addChildren([
  createRoute({ getParentRoute: () => root, path: '/{-$locale}', component: Shop }),
  createRoute({ getParentRoute: () => root, path: '/{-$locale}/care', component: Care }),
]);

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <RouterProvider router={createRouter({ routeTree })} />
  </StrictMode>,
);
