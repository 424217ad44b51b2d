import { type DestinationStream, type Logger, pino } from 'pino';
import { currentTrace } from './trace.ts';

/** Drizzle's wrapper quotes a query's parameters, which may be secret; the error that it wraps does not. */
export function withoutQueryParameters(error: unknown): Error {
  if (!(error instanceof Error)) return new Error(String(error));
  return 'params' in error && 'query' in error ? withoutQueryParameters(error.cause) : error;
}

export function createLogger(level: string, destination: DestinationStream = process.stderr): Logger {
  return pino(
    {
      level,
      base: null,
      // A copy, as pino adds the line's own fields to it.
      mixin: () => ({ ...currentTrace() }),
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: {
        // Only these fields, as drivers attach connection settings and rows to their errors.
        err: (error: unknown) => {
          const { name, message, stack } = withoutQueryParameters(error);
          return { name, message, stack };
        },
      },
    },
    destination,
  );
}
