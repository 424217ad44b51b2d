import type { ProjectLayout } from '@localens/engine/report/schema';
import { sql } from 'drizzle-orm';
import {
  boolean,
  index,
  integer,
  jsonb,
  pgEnum,
  pgTable,
  primaryKey,
  real,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { id, instant, instantNow } from './columns.ts';
import { projects } from './projects.ts';

export const reportSource = pgEnum('report_source', ['localens', 'better-i18n']);
export const category = pgEnum('category', ['coverage', 'quality', 'structure', 'code']);
export const severity = pgEnum('severity', ['error', 'warning', 'info']);

type Category = (typeof category.enumValues)[number];

export interface RuleCount {
  rule: string;
  category: Category;
  errors: number;
  warnings: number;
  infos: number;
}

/** One app of a workspace. */
export interface PackageScore {
  path: string;
  name: string | null;
  library: string | null;
  score: number;
  passed: boolean;
  categories: Record<Category, number | null>;
  errors: number;
  warnings: number;
  infos: number;
  keys: number;
  locales: number;
  rules: RuleCount[];
}

export const reports = pgTable(
  'reports',
  {
    id: id(),
    projectId: uuid()
      .notNull()
      .references(() => projects.id, { onDelete: 'cascade' }),
    /** The same for every retry of one upload. */
    uploadDigest: text().notNull(),
    source: reportSource().notNull(),
    score: real().notNull(),
    passed: boolean().notNull(),
    threshold: real().notNull(),
    categories: jsonb().$type<Record<Category, number | null>>().notNull(),
    errors: integer().notNull(),
    warnings: integer().notNull(),
    infos: integer().notNull(),
    files: integer().notNull(),
    keys: integer().notNull(),
    locales: integer().notNull(),
    sourceLocale: text(),
    library: text(),
    languages: jsonb().$type<{ locale: string; total: number; translated: number }[]>().notNull(),
    rules: jsonb().$type<RuleCount[]>().notNull(),
    packages: jsonb().$type<PackageScore[]>().notNull().default([]),
    branch: text(),
    commit: text(),
    repositoryUrl: text(),
    /** The scanned folder, relative to the repository root. */
    directory: text(),
    layout: jsonb().$type<ProjectLayout>(),
    /** When retention deleted its findings. */
    findingsPrunedAt: instant(),
    createdAt: instantNow(),
  },
  (table) => [
    unique('reports_upload_once').on(table.projectId, table.uploadDigest),
    index().on(table.projectId, table.createdAt, table.id),
    index().on(table.projectId, table.branch, table.createdAt, table.id),
    // Or retention would read all that it has already pruned, every hour.
    index('reports_with_findings')
      .on(table.projectId, table.createdAt)
      .where(sql`${table.findingsPrunedAt} is null`),
  ],
);

export const findings = pgTable(
  'findings',
  {
    reportId: uuid()
      .notNull()
      .references(() => reports.id, { onDelete: 'cascade' }),
    fingerprint: text().notNull(),
    /** Reading order within the report: worst first. */
    position: integer().notNull(),
    category: category().notNull(),
    severity: severity().notNull(),
    line: integer().notNull(),
    column: integer().notNull(),
    rule: text().notNull(),
    message: text().notNull(),
    file: text().notNull(),
    key: text(),
    locale: text(),
    text: text(),
    package: text(),
  },
  // The only index, so that comparing two reports stays fast before the planner has statistics on them.
  (table) => [primaryKey({ columns: [table.reportId, table.fingerprint] })],
);
