import { boolean, index, pgTable, primaryKey, real, text, uuid } from 'drizzle-orm/pg-core';
import { contextSources } from './analyses.ts';
import { id, instantNow } from './columns.ts';
import { owningOrganizationId } from './organizations.ts';
import { projects } from './projects.ts';
import { reportSource } from './reports.ts';
import { webhookEndpoints } from './webhooks.ts';

export const ALERT_CONDITIONS = [
  'report_failed',
  'score_below',
  'score_dropped',
  'messages_held',
  'job_failed',
  'terms_waiting',
] as const;
export type AlertCondition = (typeof ALERT_CONDITIONS)[number];

export const BRANCH_FILTERS = ['default', 'all', 'patterns'] as const;

const ALERT_JOBS = ['publish', 'analysis', 'translation', 'review', 'deepl_sync', 'mirror'] as const;
export type AlertJob = (typeof ALERT_JOBS)[number];

export const alertRules = pgTable(
  'alert_rules',
  {
    id: id(),
    organizationId: owningOrganizationId(),
    /** Null for a rule that covers every project of the organization. */
    projectId: uuid().references(() => projects.id, { onDelete: 'cascade' }),
    conditions: text({ enum: ALERT_CONDITIONS }).array().notNull(),
    /** Both are kept while their condition is off. */
    threshold: real().notNull().default(80),
    drop: real().notNull().default(5),
    branches: text({ enum: BRANCH_FILTERS }).notNull().default('default'),
    patterns: text().array().notNull().default([]),
    isPaused: boolean().notNull().default(false),
    createdAt: instantNow(),
  },
  (table) => [index().on(table.organizationId, table.projectId), index().on(table.projectId)],
);

const owningRuleId = () =>
  uuid()
    .notNull()
    .references(() => alertRules.id, { onDelete: 'cascade' });

export const alertChannels = pgTable(
  'alert_channels',
  {
    ruleId: owningRuleId(),
    endpointId: uuid()
      .notNull()
      .references(() => webhookEndpoints.id, { onDelete: 'cascade' }),
  },
  (table) => [primaryKey({ columns: [table.ruleId, table.endpointId] }), index().on(table.endpointId)],
);

/** A row exists while a rule is firing for a subject. */
export const alertIncidents = pgTable(
  'alert_incidents',
  {
    /** Pairs a recovery with its alert. */
    id: uuid().notNull().defaultRandom(),
    ruleId: owningRuleId(),
    projectId: uuid()
      .notNull()
      .references(() => projects.id, { onDelete: 'cascade' }),
    /** Tells the subjects of a project apart. The next four columns say what it is. */
    subject: text().notNull(),
    branch: text(),
    reportSource: reportSource(),
    job: text({ enum: ALERT_JOBS }),
    contextSourceId: uuid().references(() => contextSources.id, { onDelete: 'cascade' }),
    /** Every condition that was announced since it began. */
    conditions: text({ enum: ALERT_CONDITIONS }).array().notNull(),
    /** The score before a drop, and the one that the last alert about it named. */
    droppedFrom: real(),
    droppedTo: real(),
    since: instantNow(),
    seenAt: instantNow(),
  },
  (table) => [
    primaryKey({ columns: [table.ruleId, table.projectId, table.subject] }),
    index().on(table.projectId),
    index().on(table.contextSourceId),
  ],
);
