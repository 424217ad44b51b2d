const DAY_MS = 24 * 60 * 60 * 1000;

/** Repeats each point until the next, or a chart would draw a sudden change as a slow one. */
export function fillDays<Point extends { day: string }>(points: Point[]): Point[] {
  return points.flatMap((point, index) => {
    const start = Date.parse(point.day);
    const next = points[index + 1];
    const length = next ? (Date.parse(next.day) - start) / DAY_MS : 1;
    return Array.from({ length }, (_, days) => ({
      ...point,
      day: new Date(start + days * DAY_MS).toISOString().slice(0, 10),
    }));
  });
}
