import { AppError } from '../errors.ts';
import type { Route } from './defineRoute.ts';
import { ROUTES } from './routes.ts';

const PATTERNS = ROUTES.map((route) => ({
  route,
  pattern: new RegExp(`^${route.path.replaceAll(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`),
}));

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new AppError('invalid_input', 'The path has a broken percent escape.');
  }
}

export function findRoute(
  method: string,
  path: string,
): { route: Route; pathParameters: Record<string, string> } {
  const candidates = PATTERNS.filter(({ pattern }) => pattern.test(path));
  if (candidates.length === 0)
    throw new AppError('not_found', 'There is no such route. /api/v1/openapi.json lists them all.');
  const found = candidates.find(({ route }) => route.method === method);
  if (!found) {
    throw new AppError(
      'method_not_allowed',
      `Use ${candidates.map(({ route }) => route.method).join(' or ')} here.`,
    );
  }
  const segments = Object.entries(found.pattern.exec(path)?.groups ?? {});
  return {
    route: found.route,
    pathParameters: Object.fromEntries(segments.map(([name, segment]) => [name, decodeSegment(segment)])),
  };
}
