import { z } from 'zod';
import { MAX_LAYOUT_EXTENSIONS, MAX_LAYOUT_FOLDERS, MAX_LAYOUT_PATH_LENGTH } from './limits.ts';
import { CATEGORIES, SEVERITIES } from './vocabulary.ts';

const count = z.int32().nonnegative();
const percentage = z.number().min(0).max(100);
const categoryScore = percentage.nullable().default(null);

const findingSchema = z.object({
  // Not an enum, so that a server accepts the rules of a newer CLI.
  rule: z.string().min(1).max(100),
  category: z.enum(CATEGORIES),
  severity: z.enum(SEVERITIES),
  message: z.string(),
  file: z.string(),
  line: count,
  column: count,
  key: z.string().optional(),
  locale: z.string().optional(),
  text: z.string().optional(),
  package: z.string().optional(),
  fingerprint: z.string().min(1).max(128).optional(),
});

const gitContextSchema = z.object({
  commit: z.string().min(1).max(64).optional(),
  branch: z.string().min(1).max(255).optional(),
  remoteUrl: z.string().max(2000).optional().describe('The repository, in any form that git accepts.'),
  directory: z.string().max(2000).optional().describe('The scanned folder, relative to the repository root.'),
  pullRequest: z
    .object({ number: z.int32().positive(), baseBranch: z.string().min(1).max(255).optional() })
    .optional()
    .describe("Or a merge request. The commit and the branch are its head's; a fork's is owner:branch."),
});

const fileGroupSchema = z.object({
  folder: z.string().max(MAX_LAYOUT_PATH_LENGTH).describe('Empty for the scanned folder itself.'),
  extensions: z
    .array(z.string().regex(/^[a-z\d]{1,20}$/))
    .max(MAX_LAYOUT_EXTENSIONS)
    .describe('Of the files in it, at any depth, without the dot.'),
});

const layoutSchema = z.object({
  locales: z.array(fileGroupSchema).max(MAX_LAYOUT_FOLDERS),
  sources: z.array(fileGroupSchema).max(MAX_LAYOUT_FOLDERS),
  configFile: z.string().max(MAX_LAYOUT_PATH_LENGTH).optional(),
});

const resultFields = {
  score: z.object({
    total: percentage,
    passed: z.boolean(),
    threshold: percentage,
    categories: z.object({
      coverage: categoryScore,
      quality: categoryScore,
      structure: categoryScore,
      code: categoryScore,
    }),
  }),
  summary: z.object({
    errors: count,
    warnings: count,
    infos: count,
    files: count,
    keys: count,
    locales: count,
    sourceLocale: z.string().max(100).optional(),
  }),
  library: z.string().max(500).optional(),
  languages: z
    .array(z.object({ locale: z.string().max(100), total: count, translated: count }))
    .max(2000)
    .default([]),
};

const packageSchema = z.object({
  path: z.string().max(2000),
  name: z.string().max(500).optional(),
  ...resultFields,
});

/** The output of `doctor --format json`, plus where and when it ran. */
export const reportUploadSchema = z.object({
  schemaVersion: z.literal(1),
  runId: z
    .string()
    .min(1)
    .max(200)
    .optional()
    .describe('Uploads with the same id are stored once. Without one, identical bodies are stored once.'),
  createdAt: z.iso
    .datetime({ offset: true })
    .optional()
    .describe('For a report on a past commit. The default, and the latest value, is now.'),
  git: gitContextSchema.optional(),
  layout: layoutSchema.optional().describe('Where the checked files are, relative to the scanned folder.'),
  ...resultFields,
  packages: z.array(packageSchema).max(1000).optional(),
  findings: z.array(findingSchema),
});

export type FileGroup = z.infer<typeof fileGroupSchema>;
export type ProjectLayout = z.infer<typeof layoutSchema>;
export type GitContext = z.infer<typeof gitContextSchema>;
export type ReportUpload = z.input<typeof reportUploadSchema>;
