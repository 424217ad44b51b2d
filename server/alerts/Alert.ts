import type { AlertCondition, AlertJob, findings, reports } from '#db/schema/index.ts';

type Report = typeof reports.$inferSelect;

export type AlertFinding = Pick<
  typeof findings.$inferSelect,
  'rule' | 'severity' | 'message' | 'file' | 'line' | 'key' | 'locale'
>;

export interface ReportFacts extends Pick<
  Report,
  'id' | 'source' | 'score' | 'passed' | 'errors' | 'warnings' | 'branch' | 'commit'
> {
  /** The score that the report itself needs to pass. */
  threshold: number;
  /** Both null if there is no report to compare it with. */
  previousScore: number | null;
  change: number | null;
  /** How many errors and warnings the report before it lacked. Null in a recovery. */
  newFindings: number | null;
  /** The worst of the new ones, or of all if none is new. */
  findings: AlertFinding[];
}

/** What happened, whichever rule hears of it. */
export type Facts =
  | { kind: 'report'; report: ReportFacts }
  | {
      kind: 'release';
      release: {
        number: number;
        heldBack: number;
        held: { key: string; language: string; reason: string }[];
      };
    }
  | { kind: 'job'; job: { name: AlertJob; error: string | null } }
  | { kind: 'terms'; terms: { waiting: number; first: string[] } };

/** The `data` of a webhook, and all that a Slack message is made from. */
export type Alert = Facts & {
  status: 'firing' | 'recovered';
  /** The same in an alert and its recovery. */
  incidentId: string;
  since: Date;
  /** Those that hold, or that no longer do. */
  conditions: AlertCondition[];
  rule: { id: string; threshold: number; drop: number };
  /** The score that a drop is measured from. */
  droppedFrom: number | null;
  org: string;
  project: string;
  projectName: string;
  url: string;
};

/** Of a quoted key, file or term, so that a webhook's body stays small. */
export const MAX_NAME_LENGTH = 200;

/** So many findings, held messages or terms are named. */
export const EXAMPLES = 5;
